import { randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import type { Link } from './link';
import { HEARTBEAT_MILLISECONDS, type WorkerStatus } from './protocol';
import { startHeartbeatThread, type HeartbeatThread } from './heartbeat-thread';

/** How long a refusal by Redis marks the worker as unable, unless it takes a job. It spans several retries. */
const TROUBLE_MILLISECONDS = 2000;

/** A job in hand, and the lease on which it must stay. */
interface Held {
  readonly id: string;
  readonly lease: string;
  readonly controller: AbortController;
}

/** Tells evaluators that a worker is alive, and cancels the jobs that they no longer want. */
export class Heartbeat {
  private readonly id = randomUUID();
  private readonly held = new Set<Held>();
  private readonly timer = setInterval(() => this.tick(), HEARTBEAT_MILLISECONDS);
  private readonly thread: HeartbeatThread | undefined;
  private trouble?: { readonly message: string; readonly until: number };
  private beats = 0;
  private isBeating = false;

  /** @param blockSeconds - How long the fitness may block this thread. */
  constructor(
    private readonly link: Link,
    private readonly client: Redis,
    private readonly slots: number,
    private readonly blockSeconds: number,
  ) {
    const settings = {
      key: link.key('workers'),
      field: this.id,
      slots,
      life: link.life,
      blockSeconds,
    };
    this.thread = startHeartbeatThread(client, settings);
  }

  /** Runs a job unless it is off its lease, and aborts the signal when it comes off. Null if so. */
  async whileWanted<T>(
    id: string,
    lease: string | undefined,
    work: (signal: AbortSignal) => Promise<T>,
  ): Promise<T | null> {
    this.trouble = undefined;
    const controller = new AbortController();
    if (lease === undefined) return work(controller.signal);
    const { client, link, blockSeconds } = this;
    const [isWanted] = await Promise.all([
      client.sismember(lease, id),
      // A fitness that blocks this thread also blocks a run in this process, which then renews nothing.
      client
        .pexpire(link.key(id), link.life + Math.ceil(1000 * blockSeconds))
        .catch(() => undefined),
    ]);
    if (!isWanted) return null;
    const held = { id, lease, controller };
    this.held.add(held);
    try {
      const result = await work(controller.signal);
      return controller.signal.aborted ? null : result;
    } finally {
      this.held.delete(held);
    }
  }

  /** Notes that Redis has refused the worker, so that evaluators do not wait for it. */
  noteRefusal({ message }: Error): void {
    this.trouble = { message, until: performance.now() + TROUBLE_MILLISECONDS };
  }

  async beat(): Promise<void> {
    const { client, link, slots } = this;
    const isTroubled = !this.held.size && performance.now() < (this.trouble?.until ?? 0);
    const trouble = isTroubled ? this.trouble?.message : undefined;
    const status: WorkerStatus = { slots, beat: ++this.beats, trouble };
    const [eventsLife] = await Promise.all([
      client.pttl(link.key('events')),
      client.hset(link.key('workers'), this.id, JSON.stringify(status)),
      client.pexpire(link.key('workers'), link.life),
      // The queue's settings, such as a pause, last while it has a worker or a run.
      client.pexpire(link.key('meta'), link.life),
      ...[...this.held].map((held) => this.checkLease(held)),
    ]);
    // Dropping an orphan writes events, whose evaluator is not there to make them expire.
    if (eventsLife === -1) await client.pexpire(link.key('events'), link.life);
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    await this.thread?.stop();
    await this.client.hdel(this.link.key('workers'), this.id);
  }

  private tick(): void {
    this.thread?.tick();
    if (this.isBeating) return;
    this.isBeating = true;
    // An evaluator meets the same errors, and reports them.
    void this.beat()
      .catch(() => undefined)
      .finally(() => (this.isBeating = false));
  }

  private async checkLease({ id, lease, controller }: Held): Promise<void> {
    if (await this.client.sismember(lease, id)) return;
    controller.abort(new DOMException('the run no longer wants this result', 'AbortError'));
  }
}
