import { randomUUID } from 'node:crypto';
import type { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { TICK_MILLISECONDS } from '../node/unblocked-clock';
import { renewJobs } from './expiry';
import type { Link, loadQueues } from './link';
import { LivenessMonitor, type Wait } from './liveness-monitor';
import type { Answer, Chunk, Outcome } from './protocol';
import { ResultReader } from './results';
import { CLOSING_SECONDS, inTime } from './waiting';

/** With this many jobs for each slot, the slots finish a batch at about the same time. */
export const JOBS_PER_SLOT = 4;
/** Jobs in Redis at once, beyond those for the slots. A health check's work grows with their number. */
const WINDOW = 256;

/** Genomes that a run waits for. Aborting the controller withdraws their jobs. */
export interface Batch extends Pick<Wait, 'expired' | 'timeoutSeconds'> {
  readonly controller: AbortController;
}

interface Job {
  readonly batch: Batch;
  readonly chunk: Chunk;
  readonly resolve: (outcomes: Outcome[] | string) => void;
}

interface SentJob {
  readonly job: Job;
  /** Where it stands with Redis: on its way, taken, or turned down. */
  state: 'adding' | 'added' | 'refused';
  /** When its life in Redis was last extended, by the wall clock. */
  renewedAt: number;
  mayHaveExpired?: boolean;
  /** The read of results that was under way when Redis was found to lack the job. */
  missingSince?: number;
}

/**
 * Sends chunks as jobs and hears their results, across restarts of Redis and of workers.
 *
 * Redis removes a job as it finishes, and the result comes as an event. A job that has vanished
 * with no event, because it expired or Redis lost its last writes, is sent again.
 */
export class Dispatcher {
  private readonly batches = new Map<Batch, Wait>();
  private readonly unsent = new Set<Job>();
  private readonly sent = new Map<string, SentJob>();
  /** Jobs that have just been added, and do not expire yet. */
  private readonly fresh: string[] = [];
  private readonly removals = new Set<Promise<unknown>>();
  private readonly liveness: LivenessMonitor;
  private readonly client: Redis;
  private readonly queue: Queue<Chunk>;
  private readonly reader: ResultReader;
  private readonly lease: string;
  private readonly remember = (error: Error): void => void (this.liveness.error = error);
  private timer?: ReturnType<typeof setInterval>;
  private isChecking = false;

  constructor(
    private readonly caller: string,
    private readonly link: Link,
    { bullmq, ioredis }: Awaited<ReturnType<typeof loadQueues>>,
  ) {
    this.liveness = new LivenessMonitor(caller, link);
    this.lease = link.key(`lease:${randomUUID().replaceAll('-', '')}`);
    const connect = (): Redis => link.connect(ioredis).on('error', this.remember);
    this.client = connect();
    this.queue = new bullmq.Queue(link.queue, { connection: this.client, prefix: link.prefix });
    this.queue.on('error', this.remember);
    this.reader = new ResultReader(connect(), link.key('events'), {
      wants: (id) => this.sent.has(id),
      onTaken: (id) => this.onTaken(id),
      onEnded: (id, answer) => this.onEnded(id, answer),
    });
  }

  /** The slots of all workers at the last count; 0 before the first. */
  get slots(): number {
    return this.liveness.slots;
  }

  /** Waits for `work`, which sends the batch's jobs. Rejects as soon as the batch is aborted. */
  async run(batch: Batch, work: () => Promise<unknown>): Promise<void> {
    const { controller, expired, timeoutSeconds } = batch;
    const { signal } = controller;
    signal.throwIfAborted();
    this.batches.set(batch, {
      since: this.liveness.clock(),
      expired,
      timeoutSeconds,
      largestJob: 1,
    });
    if (!this.timer) {
      this.liveness.reset();
      this.timer = setInterval(() => this.tick(), TICK_MILLISECONDS);
      this.tick();
    }
    try {
      await new Promise((resolve, reject) => {
        signal.addEventListener('abort', () => reject(signal.reason));
        work().then(resolve, reject);
      });
    } catch (error) {
      controller.abort(error);
      this.withdraw(batch);
      throw error;
    } finally {
      this.batches.delete(batch);
    }
  }

  /** The chunk's outcomes, or BullMQ's reason for giving up on it. */
  send(batch: Batch, chunk: Chunk): Promise<Outcome[] | string> {
    return new Promise((resolve) => {
      if (batch.controller.signal.aborted) return;
      this.unsent.add({ batch, chunk: { ...chunk, lease: this.lease }, resolve });
      this.fillWindow();
    });
  }

  async close(): Promise<void> {
    const error = new Error(`${this.caller}: the evaluator is closed`);
    for (const batch of this.batches.keys()) batch.controller.abort(error);
    for (const batch of this.batches.keys()) this.withdraw(batch);
    clearInterval(this.timer);
    this.link.abandon();
    this.reader.close();
    const { client, link } = this;
    const tidying = Promise.allSettled([...this.removals, client.del(this.lease)]).then(() =>
      Promise.all([client.pexpire(link.key('events'), link.life), this.spareOlderRuns()]),
    );
    await inTime(tidying, CLOSING_SECONDS);
    await inTime(this.queue.close(), CLOSING_SECONDS);
    client.disconnect();
  }

  /** A job that never expires is that of a run of release 1.1.0, which would not renew the list that it waits in. */
  private async spareOlderRuns(): Promise<void> {
    const { client, link } = this;
    const waiting = await client.lrange(link.key('wait'), 0, -1);
    const lives = await Promise.all(waiting.map((id) => client.pttl(link.key(id))));
    if (lives.includes(-1)) await client.persist(link.key('wait'));
  }

  private fillWindow(): void {
    for (const job of this.unsent) {
      if (this.sent.size >= WINDOW + JOBS_PER_SLOT * this.slots) return;
      this.unsent.delete(job);
      if (!job.batch.controller.signal.aborted) this.add(randomUUID(), job).catch(this.remember);
    }
  }

  private async add(jobId: string, job: Job): Promise<void> {
    const sent: SentJob = { job, state: 'adding', renewedAt: performance.now() };
    this.sent.set(jobId, sent);
    const enqueue = async (): Promise<unknown> => {
      await this.queue.waitUntilReady();
      // The expiry follows without waiting for the reply, so that a kill can hardly come between them.
      if (this.fresh.push(jobId) === 1) setImmediate(() => this.expireFresh());
      const options = { jobId, removeOnComplete: true, removeOnFail: true };
      return this.queue.add('evaluate', job.chunk, options);
    };
    try {
      // One connection keeps the order, so the job is on the lease before any worker sees it.
      await Promise.all([this.renewLease(jobId), enqueue()]);
      sent.state = 'added';
    } catch (error) {
      sent.state = 'refused';
      throw error;
    }
  }

  private expireFresh(): void {
    renewJobs(this.client, this.link, this.fresh.splice(0)).catch(this.remember);
  }

  /** Puts a job on the lease. A Redis that is full or read-only refuses even one that is on it already. */
  private renewLease(id: string): Promise<unknown> {
    const { client, lease } = this;
    return Promise.all([client.sadd(lease, id), client.pexpire(lease, this.link.life)]);
  }

  private forget(id: string): void {
    this.sent.delete(id);
    this.client.srem(this.lease, id).catch(() => undefined);
  }

  /** A job that a worker holds cannot be removed. The worker drops it once it is off the lease. */
  private remove(id: string): void {
    this.forget(id);
    const removal: Promise<unknown> = this.queue
      .remove(id)
      .catch(() => undefined)
      .then(() => this.removals.delete(removal));
    this.removals.add(removal);
  }

  /** The job gets a new id, since the old one may still be on a list. */
  private resend(id: string, job: Job): void {
    this.remove(id);
    this.unsent.add(job);
  }

  private onTaken(id: string): void {
    const { batch, chunk } = (this.sent.get(id) as SentJob).job;
    const wait = this.batches.get(batch);
    if (wait) wait.largestJob = Math.max(wait.largestJob, (chunk.genomes as unknown[]).length);
  }

  private onEnded(id: string, answer: Answer | string): void {
    const sent = this.sent.get(id) as SentJob;
    this.liveness.reset();
    // The lease or the job ran out while this process was blocked. A worker of release 1.1.0 fails such a job.
    if (answer === null || (typeof answer === 'string' && this.mayHaveExpired(sent))) {
      this.resend(id, sent.job);
    } else {
      this.forget(id);
      sent.job.resolve(answer);
    }
    this.fillWindow();
  }

  private mayHaveExpired(sent: SentJob): boolean {
    return (sent.mayHaveExpired ||= performance.now() - sent.renewedAt >= this.link.life);
  }

  private withdraw(batch: Batch): void {
    for (const job of this.unsent) if (job.batch === batch) this.unsent.delete(job);
    for (const [id, { job }] of this.sent) if (job.batch === batch) this.remove(id);
    this.fillWindow();
  }

  private tick(): void {
    if (!this.batches.size) return void (this.timer = void clearInterval(this.timer));
    for (const [{ controller }, wait] of this.batches) {
      const error = this.liveness.verdict(wait);
      if (error) controller.abort(error);
    }
    if (this.isChecking) return;
    this.isChecking = true;
    void this.checkHealth()
      .catch(this.remember)
      .finally(() => (this.isChecking = false));
  }

  private async checkHealth(): Promise<void> {
    const { client, link } = this;
    const refused = [...this.sent].filter(([, { state }]) => state === 'refused');
    const [workers] = await Promise.all([
      client.hgetall(link.key('workers')),
      this.renewLease('held'),
      this.checkJobs(),
      ...refused.map(([id, { job }]) => this.add(id, job)),
    ]);
    const fault = this.reader.fault();
    if (fault) throw fault;
    const gone = this.liveness.count(workers);
    if (gone.length) await client.hdel(link.key('workers'), ...gone);
    this.fillWindow();
  }

  /** Renews the jobs in Redis, and sends those again that are lost. */
  private async checkJobs(): Promise<void> {
    const added = [...this.sent].filter(([, { state }]) => state === 'added');
    const askedAt = performance.now();
    const ids = added.map(([id]) => id);
    const found = await renewJobs(this.client, this.link, ids);
    added.forEach(([id, sent], i) => {
      if (!this.sent.has(id)) return;
      sent.mayHaveExpired = this.mayHaveExpired(sent);
      sent.renewedAt = askedAt;
      sent.missingSince = found[i] ? undefined : (sent.missingSince ?? this.reader.current);
      // A job that has ended is missing too, so it is lost only once a later read has brought no event.
      if (this.reader.caughtUp > (sent.missingSince ?? Infinity)) this.resend(id, sent.job);
    });
  }
}
