import { randomUUID } from 'node:crypto';
import type { Queue, QueueEvents } from 'bullmq';
import { inTime, unreachable, type Chunk, type Link, type Outcome } from './protocol';

const PATROL_MILLISECONDS = 250;

/** A job that has been sent and not yet answered. */
interface Sent {
  readonly chunk: Chunk;
  readonly resolve: (outcomes: Outcome[] | string) => void;
  readonly reject: (error: Error) => void;
  /** Patrols in a row that found no trace of it in Redis. */
  missed: number;
}

/**
 * Sends chunks as jobs and hears their results, across restarts of Redis and of workers.
 *
 * Redis removes a job as it finishes, and the result comes as an event. A job that has vanished
 * with no event, because Redis lost its last writes, is sent again.
 */
export class Dispatcher {
  /** The number of workers at the last count. */
  workers = 1;
  private readonly sent = new Map<string, Sent>();
  private timer?: ReturnType<typeof setInterval>;
  private checking = false;
  private redisSeen = 0;
  private workerSeen = 0;
  private lastError?: Error;

  constructor(
    private readonly caller: string,
    private readonly link: Link,
    private readonly queue: Queue<Chunk>,
    private readonly events: QueueEvents<Outcome[]>,
  ) {
    const remember = (error: Error): void => void (this.lastError = error);
    queue.on('error', remember);
    events.on('error', remember);
    events.on('completed', ({ jobId, returnvalue }) => this.answer(jobId, returnvalue));
    events.on('failed', ({ jobId, failedReason }) => this.answer(jobId, failedReason));
  }

  /** The chunk's outcomes, or BullMQ's reason for giving up on it. An abort withdraws the job. */
  send(chunk: Chunk, signal: AbortSignal): Promise<Outcome[] | string> {
    const id = randomUUID();
    if (!this.timer) {
      this.redisSeen = this.workerSeen = performance.now();
      this.timer = setInterval(() => this.patrol(), PATROL_MILLISECONDS);
    }
    return new Promise((resolve, reject) => {
      this.sent.set(id, { chunk, resolve, reject, missed: 0 });
      AbortSignal.any([signal]).addEventListener(
        'abort',
        () => void this.withdraw(id, signal.reason),
      );
      this.add(id, chunk);
    });
  }

  async close(): Promise<void> {
    const error = new Error(`${this.caller}: the evaluator is closed`);
    const removals = [...this.sent.keys()].map((id) => this.withdraw(id, error));
    clearInterval(this.timer);
    this.link.abandon();
    await inTime(Promise.all(removals), 1);
    if (await inTime(Promise.all([this.queue.close(), this.events.close()]), 1)) return;
    await inTime(Promise.all([this.queue.disconnect(), this.events.disconnect()]), 1);
  }

  private add(jobId: string, chunk: Chunk): void {
    const options = { jobId, removeOnComplete: true, removeOnFail: true };
    this.queue.add('evaluate', chunk, options).catch((error: Error) => (this.lastError = error));
  }

  private answer(id: string, outcomes: Outcome[] | string): void {
    const job = this.sent.get(id);
    if (!job) return;
    this.redisSeen = this.workerSeen = performance.now();
    this.sent.delete(id);
    job.resolve(outcomes);
  }

  private async withdraw(id: string, reason: Error): Promise<void> {
    const job = this.sent.get(id);
    if (!job) return;
    this.sent.delete(id);
    job.reject(reason);
    // A job that a worker holds cannot be removed, but removes itself when it ends.
    await this.queue.remove(id).catch(() => undefined);
  }

  private patrol(): void {
    if (!this.sent.size) return void (this.timer = void clearInterval(this.timer));
    const { caller, link } = this;
    const overdue = performance.now() - 1000 * link.waitSeconds - PATROL_MILLISECONDS;
    if (this.redisSeen < overdue) return this.giveUp(unreachable(caller, link, this.lastError));
    if (this.workerSeen < overdue) {
      const message = `no worker has served the queue "${link.queue}" for ${link.waitSeconds} s`;
      return this.giveUp(new Error(`${caller}: ${message}. Start one with queueWorker.`));
    }
    if (this.checking) return;
    this.checking = true;
    void this.check()
      .catch((error: Error) => (this.lastError = error))
      .finally(() => (this.checking = false));
  }

  private giveUp(error: Error): void {
    for (const id of [...this.sent.keys()]) void this.withdraw(id, error);
  }

  private async check(): Promise<void> {
    const workers = await this.queue.getWorkersCount();
    const now = performance.now();
    // Time without Redis does not count against the workers, which must reconnect too.
    if (workers || now - this.redisSeen > 4 * PATROL_MILLISECONDS) this.workerSeen = now;
    this.redisSeen = now;
    this.workers = Math.max(1, workers);
    const look = async ([id, job]: [string, Sent]): Promise<void> => {
      job.missed = (await this.queue.getJobState(id)) === 'unknown' ? job.missed + 1 : 0;
      // The event of a job that has just finished may still be on its way.
      if (job.missed < 4 || !this.sent.has(id)) return;
      job.missed = 0;
      this.add(id, job.chunk);
    };
    await Promise.all([...this.sent].map(look));
  }
}
