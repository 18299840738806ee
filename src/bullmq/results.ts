import { setTimeout as sleep } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import type { Answer } from './protocol';
import { TICK_MILLISECONDS } from './waiting';

/**
 * Reads how jobs ended from BullMQ's stream of events. Its own `QueueEvents` stops for good where
 * CLIENT SETNAME is refused, and rests for five seconds after any error.
 */
export class ResultReader {
  /** Why the last read failed, if it did. */
  error?: Error;
  private isOpen = true;

  /** @param hear - Given a job's answer, or BullMQ's reason for giving up on it. */
  constructor(
    private readonly client: Redis,
    private readonly key: string,
    private readonly wants: (id: string) => boolean,
    private readonly hear: (id: string, answer: Answer | string) => void,
  ) {
    void this.read();
  }

  close(): void {
    this.isOpen = false;
    this.client.disconnect();
  }

  private async read(): Promise<void> {
    // Reading from the start leaves no moment in which a quick job's result could be missed.
    let last = '0-0';
    while (this.isOpen) {
      try {
        // After an error, a read that does not block tells at once whether it has passed.
        const reply = await (this.error
          ? this.client.xread('COUNT', 1000, 'STREAMS', this.key, last)
          : this.client.xread('COUNT', 1000, 'BLOCK', 2000, 'STREAMS', this.key, last));
        this.error = undefined;
        for (const [id, fields] of reply?.[0][1] ?? []) {
          last = id;
          this.take(fields);
        }
      } catch (error) {
        this.error = error as Error;
        if (this.isOpen) await sleep(TICK_MILLISECONDS);
      }
    }
  }

  private take(fields: readonly string[]): void {
    const entry: Record<string, string> = {};
    for (let i = 0; i < fields.length; i += 2) entry[fields[i]] = fields[i + 1];
    const { event, jobId, returnvalue, failedReason } = entry;
    if (!this.wants(jobId)) return;
    if (event === 'completed') this.hear(jobId, JSON.parse(returnvalue));
    else if (event === 'failed') this.hear(jobId, failedReason);
  }
}
