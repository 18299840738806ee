import type { Cluster, Redis } from 'ioredis';
import { TICK_MILLISECONDS, unblockedClock } from '../node/unblocked-clock';

/** Longer than any of our commands blocks in Redis, so that a healthy connection has answered by then. */
const LEAST_SILENCE_SECONDS = 1.5;
/** The share of `waitSeconds` that a silence may take. The rest is for connecting and catching up. */
const SHARE_OF_WAIT = 1 / 3;

/**
 * Ends sockets that owe a reply and bring none, as when a firewall has forgotten them. TCP would take
 * many minutes to notice. ioredis then connects again, and repeats the commands.
 *
 * Its own `socketTimeout` will not do: early releases lack it, and it counts time in a blocking fitness.
 */
export class SilenceMonitor {
  private readonly clients: (Redis | Cluster)[] = [];
  private readonly heard = new WeakMap<object, { bytes: number; at: number }>();
  private readonly clock = unblockedClock();
  private readonly limit: number;
  private timer?: ReturnType<typeof setInterval>;

  constructor(waitSeconds: number) {
    this.limit = Math.max(LEAST_SILENCE_SECONDS, SHARE_OF_WAIT * waitSeconds);
  }

  watch(client: Redis): void {
    this.clients.push(client);
    this.timer ??= setInterval(() => this.check(), TICK_MILLISECONDS).unref();
  }

  stop(): void {
    clearInterval(this.timer);
  }

  private check(): void {
    const now = this.clock();
    const nodes = this.clients.flatMap((client) => ('nodes' in client ? client.nodes() : [client]));
    for (const { stream, commandQueue } of nodes) {
      if (!stream) continue;
      const last = this.heard.get(stream);
      // No reply is due while a large job is still being sent.
      const owesReply = commandQueue.length > 0 && !stream.writableLength;
      if (!owesReply || last?.bytes !== stream.bytesRead)
        this.heard.set(stream, { bytes: stream.bytesRead, at: now });
      else if (now - last.at >= this.limit) stream.destroy();
    }
  }
}
