import { outage, type Link } from './link';
import type { Pulse } from './protocol';
import { attentiveClock } from './waiting';

/** A healthy Redis and a live worker are heard from well within this many seconds. */
const QUIET = 0.8;

/** Keeps track of when Redis and the workers were last heard from, and says when to give up on them. */
export class Lookout {
  /** The slots of the workers that were alive at the last count. */
  slots = 0;
  /** The last error of a connection or a command. */
  error?: Error;
  private readonly clock = attentiveClock();
  private readonly pulses = new Map<string, { text: string; since: number }>();
  private trouble?: string;
  private redisHeard = 0;
  private workerHeard = 0;

  constructor(
    private readonly caller: string,
    private readonly link: Link,
  ) {}

  /** Begins the wait anew, as when a result has come. */
  reset(): void {
    this.redisHeard = this.workerHeard = this.clock();
    this.error = this.trouble = undefined;
  }

  /** Notes that Redis serves, with these workers. Returns those that have been silent for too long. */
  count(workers: Readonly<Record<string, string>>): string[] {
    const now = this.clock();
    // Time without Redis does not count against the workers, which must reconnect too.
    if (now - this.redisHeard > QUIET) this.workerHeard = now;
    this.redisHeard = now;
    this.error = undefined;
    for (const id of this.pulses.keys()) if (!(id in workers)) this.pulses.delete(id);
    const gone: string[] = [];
    this.slots = 0;
    for (const [id, text] of Object.entries(workers)) {
      const before = this.pulses.get(id);
      const since = before?.text === text ? before.since : now;
      const { slots, trouble } = JSON.parse(text) as Pulse;
      this.pulses.set(id, { text, since });
      if (now - since > this.patience) gone.push(id);
      else if (trouble) this.trouble = trouble;
      else {
        this.slots += slots;
        if (before && before.text !== text) this.workerHeard = now;
      }
    }
    return gone;
  }

  /** The error that ends the wait, if it is time. A run that is `hurried` waits out no outage. */
  verdict(hurried: boolean): Error | undefined {
    const { caller, link } = this;
    const now = this.clock();
    const limit = hurried ? QUIET : this.patience;
    const seconds = hurried ? QUIET : link.waitSeconds;
    const cut = hurried ? `${caller}: stop.seconds ran out before the first fitness` : caller;
    if (now - this.redisHeard >= limit) return outage(cut, link, seconds, this.error);
    if (now - this.workerHeard < limit || now - this.redisHeard > QUIET / 2) return undefined;
    const advice = this.trouble
      ? `Redis refuses a worker (${this.trouble})`
      : 'Start one with queueWorker, on the same database and keyPrefix.';
    return new Error(
      `${cut}: no worker has served the queue "${link.queue}" for ${seconds} s. ${advice}`,
    );
  }

  private get patience(): number {
    return Math.max(this.link.waitSeconds, QUIET);
  }
}
