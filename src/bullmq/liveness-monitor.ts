import { unblockedClock } from '../node/unblocked-clock';
import { outage, type Link } from './link';
import type { WorkerStatus } from './protocol';

/** A healthy Redis and a live worker are heard from well within this time, which is four heartbeats. */
const QUIET_SECONDS = 0.8;
/** What a job may take beyond its timeouts: the way through Redis, and the start of a worker's threads. */
const OVERHEAD_SECONDS = 2;

/** One batch's wait for its results. */
export interface Wait {
  /** When it began, by the monitor's clock. An outage before then does not count against it. */
  readonly since: number;
  /** True once the run's time is up, though it has no fitness yet. */
  readonly expired?: () => boolean;
  expiredAt?: number;
  readonly timeoutSeconds?: number;
  /** The genomes in the largest of its jobs that a worker has taken; 1 before any. */
  largestJob: number;
}

/** Keeps track of when Redis and the workers were last heard from, and says when to give up on them. */
export class LivenessMonitor {
  /** The slots of the workers that were alive at the last count. */
  slots = 0;
  /** The last error of a connection or a command. */
  error?: Error;
  readonly clock = unblockedClock();
  private readonly statuses = new Map<string, { text: string; since: number }>();
  private trouble?: string;
  private redisHeard = 0;
  private workerHeard = 0;

  constructor(
    private readonly caller: string,
    private readonly link: Link,
  ) {}

  /** Begins every wait anew, as when a result has come. */
  reset(): void {
    this.redisHeard = this.workerHeard = this.clock();
    this.error = this.trouble = undefined;
  }

  /** Notes that Redis serves, with these workers. Returns those that have been silent for too long. */
  count(workers: Readonly<Record<string, string>>): string[] {
    const now = this.clock();
    // Time without Redis does not count against the workers, which must reconnect too.
    if (now - this.redisHeard > QUIET_SECONDS) this.workerHeard = now;
    this.redisHeard = now;
    this.error = undefined;
    for (const id of this.statuses.keys()) if (!(id in workers)) this.statuses.delete(id);
    const gone: string[] = [];
    this.slots = 0;
    for (const [id, text] of Object.entries(workers)) {
      const before = this.statuses.get(id);
      const since = before?.text === text ? before.since : now;
      const { slots, trouble } = JSON.parse(text) as WorkerStatus;
      this.statuses.set(id, { text, since });
      if (now - since > this.limit) gone.push(id);
      else if (trouble) this.trouble = trouble;
      else {
        this.slots += slots;
        if (before && before.text !== text) this.workerHeard = now;
      }
    }
    return gone;
  }

  /** The error that ends a wait, if it is time. A run whose time is up waits out no outage. */
  verdict(wait: Wait): Error | undefined {
    const { link } = this;
    const now = this.clock();
    const isExpired = !!wait.expired?.();
    const limit = isExpired ? QUIET_SECONDS : this.limit;
    const seconds = isExpired ? QUIET_SECONDS : link.waitSeconds;
    const prefix =
      this.caller + (isExpired ? ': stop.seconds ran out before the first fitness' : '');
    const isMissed = (heard: number): boolean => now - Math.max(heard, wait.since) >= limit;
    if (isMissed(this.redisHeard)) return outage(prefix, link, seconds, this.error);
    // A count that is not fresh says nothing of the workers.
    if (isMissed(this.workerHeard) && now - this.redisHeard <= QUIET_SECONDS / 2) {
      const advice = this.trouble
        ? `Redis refuses a worker (${this.trouble})`
        : 'Start one with queueWorker, on the same database and keyPrefix.';
      return new Error(
        `${prefix}: no worker has served the queue "${link.queue}" for ${seconds} s. ${advice}`,
      );
    }
    if (!isExpired || wait.timeoutSeconds === undefined) return undefined;
    wait.expiredAt ??= now;
    if (now - wait.expiredAt < wait.largestJob * wait.timeoutSeconds + OVERHEAD_SECONDS)
      return undefined;
    return new Error(
      `${prefix}: the workers of the queue "${link.queue}" are busy, and gave no result within timeoutSeconds, ${wait.timeoutSeconds}. A hung call may hold their slots.`,
    );
  }

  private get limit(): number {
    return Math.max(this.link.waitSeconds, QUIET_SECONDS);
  }
}
