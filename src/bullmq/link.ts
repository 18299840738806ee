import { unescape } from 'node:querystring';
import type { Redis } from 'ioredis';
import { checkOptions, checkPositive, refuse } from '../core/check';
import { loadPeer } from '../engine/async/peer';
import { isRecord } from '../util/records';
import { removeSecrets } from './secrets';
import { SilenceMonitor } from './silence-monitor';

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
  /** Takes the passwords out of an error, in place. */
  readonly removeSecrets: <E>(error: E) => E;
  /** Makes a new client, which replaces a silent connection. */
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
  readonly password?: unknown;
  readonly sentinelPassword?: unknown;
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

/** BullMQ's own back-off grows to 20 seconds, which would outlast the wait after a restart. */
const RECONNECT_STEP_MILLISECONDS = 50;
const RECONNECT_MOST_MILLISECONDS = 500;

/** A key lives for `waitSeconds`, but long enough to be renewed, and not for ever. */
const LEAST_LIFE_SECONDS = 1;
const MOST_LIFE_SECONDS = 3600;

/** The options that are ours to set, whatever the user's client has. */
const FIXED = {
  // BullMQ builds key names inside its scripts, where a client's own prefix would not reach.
  keyPrefix: '',
  // Commands must outlast a reconnection.
  maxRetriesPerRequest: null,
  enableOfflineQueue: true,
  autoResendUnfulfilledCommands: true,
  // Replies must have the shapes that BullMQ and this folder read.
  replyMapping: 'legacy',
  stringNumbers: false,
} as const;

/** An "@" after the host shows a password with a bare "/", "?" or "#", whose start was taken for the host. */
function isUrl(text: string): boolean {
  if (!URL.canParse(text)) return false;
  const { pathname, searchParams, hash } = new URL(text);
  return ![pathname, hash, ...searchParams.keys()].some((part) => part.includes('@'));
}

/** No value is shown in an error, since it may hold a password. */
function optionsOf(caller: string, given: unknown): ClientOptions {
  if (isClient(given)) return given.options;
  const isAddress = typeof given === 'string' && /^rediss?:\/\//.test(given) && URL.canParse(given);
  if (!isAddress && !isRecord(given)) {
    const expected = 'a redis:// URL, an object of options or an ioredis client';
    refuse(caller, 'connection', expected, typeof given);
  }
  const options = (isAddress ? { url: given } : given) as ClientOptions;
  if (options.url && !isUrl(options.url)) {
    throw new TypeError(
      `${caller}: the URL of connection is not valid; write its password with encodeURIComponent`,
    );
  }
  if (/@|:\/\//.test(`${options.host}`) || /:\/\//.test(`${options.path}`))
    throw new TypeError(
      `${caller}: the host or path of connection is a URL; give it as connection itself`,
    );
  return options;
}

function passwordsOf(options: ClientOptions, url: URL | undefined): string[] {
  const { password, sentinelPassword, redisOptions } = options;
  const inUrl = url ? [url.password, unescape(url.password), url.searchParams.get('password')] : [];
  return [password, sentinelPassword, redisOptions?.password, ...inUrl].filter(
    (each): each is string => typeof each === 'string' && each !== '',
  );
}

export function checkLink(caller: string, options: QueueOptions, others: readonly string[]): Link {
  try {
    checkOptions(caller, options, ['connection', 'queue', 'waitSeconds', ...others]);
    return createLink(caller, options);
  } catch (error) {
    // A URL may have been given in the place of something else.
    throw removeSecrets(error);
  }
}

function createLink(caller: string, options: QueueOptions): Link {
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
  for (const name of Object.keys(FIXED)) parsed?.searchParams.delete(name);
  // The braces put all of a queue's keys on one node of a cluster, as BullMQ's scripts need.
  const prefix = `${keyPrefix}${isCluster ? `{bull-${queue}}` : 'bull'}`;

  const passwords = passwordsOf(own, parsed);
  const silence = new SilenceMonitor(waitSeconds);
  let abandoned = false;
  const retryStrategy = (tries: number): number | null =>
    abandoned ? null : Math.min(RECONNECT_STEP_MILLISECONDS * tries, RECONNECT_MOST_MILLISECONDS);

  function createClient({ Redis }: typeof import('ioredis')): Redis {
    if (!isClient(given)) {
      const all = { retryStrategy, ...(own as object), ...FIXED };
      return parsed ? new Redis(parsed.href, all) : new Redis(all);
    }
    if (!isCluster) return given.duplicate({ retryStrategy, ...FIXED });
    const redisOptions = { ...own.redisOptions, ...FIXED };
    return given.duplicate([], { ...FIXED, redisOptions, clusterRetryStrategy: retryStrategy });
  }

  function supervise(client: Redis): Redis {
    silence.watch(client);
    // A BullMQ worker waits for jobs on a copy, which it does not hand out.
    const duplicate = client.duplicate.bind(client) as Client['duplicate'];
    Object.assign(client, { duplicate: (...given: unknown[]) => supervise(duplicate(...given)) });
    return client.on('error', (error) => removeSecrets(error, passwords));
  }

  return {
    queue,
    prefix,
    waitSeconds,
    life: Math.ceil(1000 * Math.min(Math.max(waitSeconds, LEAST_LIFE_SECONDS), MOST_LIFE_SECONDS)),
    address: isCluster ? 'the cluster' : (parsed?.host ?? path ?? `${host}:${port}`),
    key: (name) => `${prefix}:${queue}:${name}`,
    removeSecrets: (error) => removeSecrets(error, passwords),
    connect: (library) => supervise(createClient(library)),
    abandon() {
      abandoned = true;
      silence.stop();
    },
  };
}

/** True if Redis itself answered with this error. */
export const isRefusal = (error: Error | undefined): boolean => error?.name === 'ReplyError';

/** The error for a Redis that did not serve for `seconds`, with its own message if it gave one. */
export function outage(caller: string, link: Link, seconds: number, cause?: Error): Error {
  link.removeSecrets(cause);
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
