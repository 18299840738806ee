import { checkOptions, checkPositive, refuse } from '../core/check';
import { loadPeer } from '../engine/async/peer';
import { Call } from '../engine/async/timing';
import { isRecord } from '../util/records';

/**
 * Where Redis is: a `redis://` URL, or the options of an ioredis client.
 *
 * @category BullMQ
 */
export type RedisAddress =
  string | { readonly host?: string; readonly port?: number; readonly [option: string]: unknown };

/**
 * The options that an evaluator and its workers must agree on.
 *
 * @category BullMQ
 */
export interface QueueOptions {
  /** The Redis server. */
  readonly connection: RedisAddress;
  /** The queue's name. Use one for each fitness function; any number of runs can share it. */
  readonly queue: string;
  /** How long Redis may be out of reach, or the queue without a worker, before an error. Default: 15. */
  readonly waitSeconds?: number;
}

/** A job's data. Genomes and fitnesses are encoded, since JSON has no NaN. */
export interface Chunk {
  readonly genomes: unknown;
  readonly timeoutSeconds?: number;
}

/** One entry of a job's return value. */
export type Outcome =
  { readonly fitness: unknown } | { readonly name: string; readonly message: string };

export interface Link {
  readonly queue: string;
  readonly connection: Record<string, unknown>;
  readonly waitSeconds: number;
  /** The address without its password, for errors. */
  readonly address: string;
  /** Ends reconnection, which would otherwise outlive `close` while Redis is down. */
  readonly abandon: () => void;
}

export function checkLink(caller: string, options: QueueOptions, others: readonly string[]): Link {
  checkOptions(caller, options, ['connection', 'queue', 'waitSeconds', ...others]);
  const { connection: given, queue, waitSeconds = 15 } = options;
  if (typeof queue !== 'string' || !/^[^:]+$/.test(queue))
    refuse(caller, 'queue', 'a name without a colon', queue);
  checkPositive(caller, 'waitSeconds', waitSeconds);
  const isUrl = typeof given === 'string' && /^rediss?:\/\//.test(given) && URL.canParse(given);
  if (!isUrl && !isRecord(given)) {
    // A string is not shown, since it may hold a password.
    refuse(caller, 'connection', 'a redis:// URL or an object of options', typeof given);
  }
  const own = typeof given === 'string' ? { url: given } : given;
  const { url, path, host = 'localhost', port = 6379 } = own as Record<string, string | undefined>;
  // BullMQ's own back-off grows to 20 seconds, which would outlast the wait after a restart.
  let abandoned = false;
  const retryStrategy = (tries: number): number | null =>
    abandoned ? null : Math.min(50 * tries, 500);
  return {
    queue,
    connection: { retryStrategy, ...own },
    abandon: () => void (abandoned = true),
    waitSeconds,
    address: url ? new URL(url).host : (path ?? `${host}:${port}`),
  };
}

export function unreachable(caller: string, { address, waitSeconds }: Link, cause?: Error): Error {
  const detail = cause?.message ? ` (${cause.message})` : '';
  return new Error(
    `${caller}: Redis at ${address} could not be reached for ${waitSeconds} s${detail}`,
    { cause },
  );
}

export function loadBullmq(caller: string): Promise<typeof import('bullmq')> {
  return loadPeer(caller, 'bullmq ioredis', async () => {
    await import('ioredis');
    return import('bullmq');
  });
}

/** True if `work` is fulfilled in time. While Redis is down, BullMQ's calls never settle. */
export async function inTime(work: Promise<unknown>, seconds: number): Promise<boolean> {
  return new Call()
    .run(() => work, seconds)
    .then(
      () => true,
      () => false,
    );
}
