import { setTimeout as sleep } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import { TICK_MILLISECONDS, unblockedClock } from '../node/unblocked-clock';
import type { Answer } from './protocol';

/** Events in one reply, which keeps it small enough to take in without holding up the event loop. */
const PAGE = 1000;
/** How long a read waits for an event. It is short, since only a reply shows that the connection lives. */
const BLOCK_MILLISECONDS = 500;
/** A read that takes twice as long as it may block counts as time without Redis. */
const OVERDUE_SECONDS = (2 * BLOCK_MILLISECONDS) / 1000;

export interface JobListener {
  readonly wants: (id: string) => boolean;
  readonly onTaken: (id: string) => void;
  /** Given a job's answer, or BullMQ's reason for giving up on it. */
  readonly onEnded: (id: string, answer: Answer | string) => void;
}

/**
 * Reads how jobs ended from BullMQ's stream of events. Its own `QueueEvents` stops for good where
 * CLIENT SETNAME is refused, and rests for five seconds after any error.
 */
export class ResultReader {
  /** The number of the read under way. */
  current = 0;
  /** The number of the last read that reached the end of the stream. All earlier events have been heard. */
  caughtUp = 0;
  private readonly clock = unblockedClock();
  private askedAt = 0;
  private error?: Error;
  private isOpen = true;

  constructor(
    private readonly client: Redis,
    private readonly key: string,
    private readonly listener: JobListener,
  ) {
    void this.read();
  }

  /** Why no results can come at present, if that is so. It must be asked at every tick. */
  fault(): Error | undefined {
    const isOverdue = this.clock() - this.askedAt > OVERDUE_SECONDS;
    if (this.error || !isOverdue) return this.error;
    return new Error('the connection that reads results is silent');
  }

  close(): void {
    this.isOpen = false;
    this.client.disconnect();
  }

  private async read(): Promise<void> {
    const { client, key } = this;
    // Reading from the start leaves no moment in which a quick job's result could be missed.
    let last = '0-0';
    while (this.isOpen) {
      this.current++;
      this.askedAt = this.clock();
      try {
        // After an error, a read that does not block tells at once whether it has passed.
        const reply = await (this.error
          ? client.xread('COUNT', PAGE, 'STREAMS', key, last)
          : client.xread('COUNT', PAGE, 'BLOCK', BLOCK_MILLISECONDS, 'STREAMS', key, last));
        this.error = undefined;
        const events = reply?.[0][1] ?? [];
        for (const [id, fields] of events) {
          last = id;
          this.take(fields);
        }
        if (events.length < PAGE) this.caughtUp = this.current;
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
    const { wants, onTaken, onEnded } = this.listener;
    if (!wants(jobId)) return;
    if (event === 'active') onTaken(jobId);
    else if (event === 'completed') onEnded(jobId, JSON.parse(returnvalue));
    else if (event === 'failed') onEnded(jobId, failedReason);
  }
}
