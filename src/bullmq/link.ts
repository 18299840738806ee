import type { Redis } from 'ioredis';
import { checkOptions, checkPositive, refuse } from '../core/check';
import { loadPeer } from '../engine/async/peer';
import { isRecord } from '../util/records';

/**
 * Where Redis is: a `redis://` URL, the options of an ioredis client, or an ioredis client or cluster.
 * A client only lends its options: it is neither used nor closed.
 *
 * @category BullMQ
 */
export type RedisAddress =
  | string
  | { readonly host?: string; readonly port?: number; readonly [option: string]: unknown }
  | {
      /** The options that are copied. */
      readonly options: object;
      /** Makes another client like it. */
      duplicate(): unknown;
    };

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
  /**
   * How long Redis may be out of reach or refuse work, or the queue be without a worker, before an
   * error. The jobs of a run that was killed expire after as long. Default: 15.
   */
  readonly waitSeconds?: number;
}

/** A queue's place in Redis, checked. */
export interface Link {
  readonly queue: string;
  /** What BullMQ begins the queue's keys with. */
  readonly prefix: string;
  readonly waitSeconds: number;
  /** Milliseconds for which a key that must expire outlives its last renewal. */
  readonly life: number;
  /** The address without its password, for errors. */
  readonly address: string;
  /** The name of one of the queue's keys. */
  readonly key: (name: string) => string;
  /** Makes a new client. */
  readonly connect: (library: typeof import('ioredis')) => Redis;
  /** Ends reconnection, which would otherwise outlive `close` while Redis is down. */
  readonly abandon: () => void;
}

interface ClientOptions {
  readonly url?: string;
  readonly path?: string;
  readonly host?: string;
  readonly port?: number;
  readonly keyPrefix?: string;
  readonly redisOptions?: ClientOptions;
}

interface Client {
  readonly options: ClientOptions;
  readonly isCluster?: boolean;
  duplicate(...overrides: unknown[]): Redis;
}

const isClient = (value: unknown): value is Client =>
  typeof (value as Client | undefined)?.duplicate === 'function' &&
  'defineCommand' in Object(value);

function optionsOf(caller: string, given: unknown): ClientOptions {
  if (isClient(given)) return given.options;
  if (isRecord(given)) return given;
  if (typeof given === 'string' && /^rediss?:\/\//.test(given) && URL.canParse(given))
    return { url: given };
  // A string is not shown, since it may hold a password.
  const expected = 'a redis:// URL, an object of options or an ioredis client';
  return refuse(caller, 'connection', expected, typeof given);
}

export function checkLink(caller: string, options: QueueOptions, others: readonly string[]): Link {
  checkOptions(caller, options, ['connection', 'queue', 'waitSeconds', ...others]);
  const { connection: given, queue, waitSeconds = 15 } = options;
  if (typeof queue !== 'string' || !/^[^:]+$/.test(queue))
    refuse(caller, 'queue', 'a name without a colon', queue);
  checkPositive(caller, 'waitSeconds', waitSeconds);
  const { url, ...own } = optionsOf(caller, given);
  const { path, host = 'localhost', port = 6379 } = own;
  const parsed = url ? new URL(url) : undefined;
  const isCluster = isClient(given) && !!given.isCluster;
  const keyPrefix =
    parsed?.searchParams.get('keyPrefix') ?? own.keyPrefix ?? own.redisOptions?.keyPrefix ?? '';
  parsed?.searchParams.delete('keyPrefix');
  // The braces put all of a queue's keys on one node of a cluster, as BullMQ's scripts need.
  const prefix = `${keyPrefix}${isCluster ? `{bull-${queue}}` : 'bull'}`;

  // BullMQ's own back-off grows to 20 seconds, which would outlast the wait after a restart.
  let abandoned = false;
  const retryStrategy = (tries: number): number | null =>
    abandoned ? null : Math.min(50 * tries, 500);
  // BullMQ builds key names inside its scripts, where a client's own prefix would not reach.
  const fixed = { keyPrefix: '', maxRetriesPerRequest: null, enableOfflineQueue: true };

  function connect({ Redis }: typeof import('ioredis')): Redis {
    if (!isClient(given)) {
      const all = { retryStrategy, ...own, ...fixed };
      return parsed ? new Redis(parsed.href, all) : new Redis(all);
    }
    if (!isCluster) return given.duplicate({ retryStrategy, ...fixed });
    const redisOptions = { ...own.redisOptions, ...fixed };
    return given.duplicate([], { ...fixed, redisOptions, clusterRetryStrategy: retryStrategy });
  }

  return {
    queue,
    prefix,
    waitSeconds,
    life: Math.ceil(1000 * Math.min(Math.max(waitSeconds, 1), 3600)),
    address: isCluster ? 'the cluster' : (parsed?.host ?? path ?? `${host}:${port}`),
    key: (name) => `${prefix}:${queue}:${name}`,
    connect,
    abandon: () => void (abandoned = true),
  };
}

/** True if Redis itself answered with this error. */
export const isRefusal = (error: Error | undefined): boolean => error?.name === 'ReplyError';

/** The error for a Redis that did not serve for `seconds`, with its own message if it gave one. */
export function outage(caller: string, link: Link, seconds: number, cause?: Error): Error {
  const what = isRefusal(cause) ? 'refused to serve the queue' : 'could not be reached';
  const detail = cause?.message ? ` (${cause.message})` : '';
  return new Error(`${caller}: Redis at ${link.address} ${what} for ${seconds} s${detail}`, {
    cause,
  });
}

export function loadQueues(
  caller: string,
): Promise<{ bullmq: typeof import('bullmq'); ioredis: typeof import('ioredis') }> {
  return loadPeer(caller, 'bullmq ioredis', async () => {
    const ioredis = await import('ioredis');
    // The first releases of ioredis 5 export the class only as the default.
    const Redis = ioredis.Redis ?? ioredis.default;
    return { ioredis: { ...ioredis, Redis }, bullmq: await import('bullmq') };
  });
}
