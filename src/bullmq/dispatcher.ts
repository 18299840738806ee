import { randomUUID } from 'node:crypto';
import type { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Link, loadQueues } from './link';
import { Lookout } from './lookout';
import type { Answer, Chunk, Outcome } from './protocol';
import { ResultReader } from './results';
import { inTime, TICK_MILLISECONDS } from './waiting';

/** Jobs in Redis at once, beyond four for each slot. A patrol's work grows with their number. */
const WINDOW = 256;
/** Patrols that must find no trace of a job, since the event of one that has just ended may be on its way. */
const MISSES = 10;

/** One batch's claim on the queue. Aborting it withdraws the batch's jobs. */
export interface Errand {
  readonly controller: AbortController;
  readonly expired?: () => boolean;
}

interface Job {
  readonly errand: Errand;
  readonly chunk: Chunk;
  readonly resolve: (outcomes: Outcome[] | string) => void;
  /** Where it stands with Redis: on its way, taken, or turned down. */
  state?: 'adding' | 'added' | 'refused';
  missed?: number;
}

/**
 * Sends chunks as jobs and hears their results, across restarts of Redis and of workers.
 *
 * Redis removes a job as it finishes, and the result comes as an event. A job that has vanished
 * with no event, because Redis lost its last writes, is sent again.
 */
export class Dispatcher {
  private readonly errands = new Set<Errand>();
  private readonly unsent = new Set<Job>();
  private readonly sent = new Map<string, Job>();
  private readonly removals = new Set<Promise<unknown>>();
  private readonly lookout: Lookout;
  private readonly client: Redis;
  private readonly queue: Queue<Chunk>;
  private readonly reader: ResultReader;
  private readonly lease: string;
  private timer?: ReturnType<typeof setInterval>;
  private checking = false;

  constructor(
    private readonly caller: string,
    private readonly link: Link,
    { bullmq, ioredis }: Awaited<ReturnType<typeof loadQueues>>,
  ) {
    const remember = (error: Error): void => void (this.lookout.error = error);
    this.lookout = new Lookout(caller, link);
    this.lease = link.key(`lease:${randomUUID().replaceAll('-', '')}`);
    this.client = link.connect(ioredis).on('error', remember);
    this.queue = new bullmq.Queue(link.queue, { connection: this.client, prefix: link.prefix });
    this.queue.on('error', remember);
    this.reader = new ResultReader(
      link.connect(ioredis).on('error', remember),
      link.key('events'),
      (id) => this.sent.has(id),
      (id, answer) => this.hear(id, answer),
    );
  }

  /** The slots of all workers at the last count; 0 before the first. */
  get slots(): number {
    return this.lookout.slots;
  }

  /** Waits for `work`, which sends the errand's jobs. Rejects as soon as the errand is aborted. */
  async attend(errand: Errand, work: () => Promise<unknown>): Promise<void> {
    const { signal } = errand.controller;
    signal.throwIfAborted();
    this.errands.add(errand);
    if (!this.timer) {
      this.lookout.reset();
      this.timer = setInterval(() => this.patrol(), TICK_MILLISECONDS);
      this.patrol();
    }
    try {
      await new Promise((resolve, reject) => {
        signal.addEventListener('abort', () => reject(signal.reason));
        work().then(resolve, reject);
      });
    } catch (error) {
      errand.controller.abort(error);
      this.withdraw(errand);
      throw error;
    } finally {
      this.errands.delete(errand);
    }
  }

  /** The chunk's outcomes, or BullMQ's reason for giving up on it. */
  send(errand: Errand, chunk: Chunk): Promise<Outcome[] | string> {
    return new Promise((resolve) => {
      if (errand.controller.signal.aborted) return;
      this.unsent.add({ errand, chunk: { ...chunk, lease: this.lease }, resolve });
      this.fillWindow();
    });
  }

  async close(): Promise<void> {
    const error = new Error(`${this.caller}: the evaluator is closed`);
    for (const errand of this.errands) errand.controller.abort(error);
    for (const errand of this.errands) this.withdraw(errand);
    clearInterval(this.timer);
    this.link.abandon();
    this.reader.close();
    const { client, link } = this;
    const tidying = Promise.allSettled([...this.removals, client.del(this.lease)]).then(() =>
      client.pexpire(link.key('events'), link.life),
    );
    await inTime(tidying, 1);
    await inTime(this.queue.close(), 1);
    this.client.disconnect();
  }

  private fillWindow(): void {
    for (const job of this.unsent) {
      if (this.sent.size >= WINDOW + 4 * this.slots) return;
      this.unsent.delete(job);
      if (job.errand.controller.signal.aborted) continue;
      const id = randomUUID();
      this.sent.set(id, job);
      this.add(id, job).catch((error: Error) => (this.lookout.error = error));
    }
  }

  private async add(jobId: string, job: Job): Promise<void> {
    const options = { jobId, removeOnComplete: true, removeOnFail: true };
    Object.assign(job, { state: 'adding', missed: 0 });
    try {
      // One connection keeps the order, so the job is on the lease before any worker sees it.
      await Promise.all([this.renew(jobId), this.queue.add('evaluate', job.chunk, options)]);
      job.state = 'added';
    } catch (error) {
      job.state = 'refused';
      throw error;
    }
  }

  /** Puts a job on the lease. A Redis that is full or read-only refuses even one that is on it already. */
  private renew(id: string): Promise<unknown> {
    const { client, lease } = this;
    return Promise.all([client.sadd(lease, id), client.pexpire(lease, this.link.life)]);
  }

  private forget(id: string): void {
    this.sent.delete(id);
    this.client.srem(this.lease, id).catch(() => undefined);
  }

  private hear(id: string, answer: Answer | string): void {
    const job = this.sent.get(id) as Job;
    this.forget(id);
    this.lookout.reset();
    // The lease ran out while this process was blocked, so the job was taken for an orphan.
    if (answer === null) this.unsent.add(job);
    else job.resolve(answer);
    this.fillWindow();
  }

  private withdraw(errand: Errand): void {
    for (const job of this.unsent) if (job.errand === errand) this.unsent.delete(job);
    for (const [id, job] of this.sent) {
      if (job.errand !== errand) continue;
      // A job that a worker holds cannot be removed. The worker drops it once it is off the lease.
      this.forget(id);
      const removal: Promise<unknown> = this.queue
        .remove(id)
        .catch(() => undefined)
        .then(() => this.removals.delete(removal));
      this.removals.add(removal);
    }
    this.fillWindow();
  }

  private patrol(): void {
    if (!this.errands.size) return void (this.timer = void clearInterval(this.timer));
    for (const { controller, expired } of this.errands) {
      const error = this.lookout.verdict(!!expired?.());
      if (error) controller.abort(error);
    }
    if (this.checking) return;
    this.checking = true;
    void this.check()
      .catch((error: Error) => (this.lookout.error = error))
      .finally(() => (this.checking = false));
  }

  private async check(): Promise<void> {
    const { client, link } = this;
    const [workers] = await Promise.all([
      client.hgetall(link.key('workers')),
      this.renew('held'),
      client.pexpire(link.key('events'), link.life),
      ...[...this.sent].map(([id, job]) => this.lookAfter(id, job)),
    ]);
    if (this.reader.error) throw this.reader.error;
    const gone = this.lookout.count(workers);
    if (gone.length) await client.hdel(link.key('workers'), ...gone);
    this.fillWindow();
  }

  private async lookAfter(id: string, job: Job): Promise<void> {
    if (job.state === 'added')
      job.missed = (await this.client.exists(this.link.key(id))) ? 0 : (job.missed ?? 0) + 1;
    const isLost = job.state === 'refused' || (job.missed ?? 0) >= MISSES;
    if (isLost && this.sent.has(id)) await this.add(id, job);
  }
}
