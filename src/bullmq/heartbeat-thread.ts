import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import type { Redis } from 'ioredis';
import { HEARTBEAT_MILLISECONDS } from './protocol';

/** A thread that writes a worker's heartbeat while a synchronous fitness blocks the worker's own thread. */
export interface HeartbeatThread {
  /** Tells it that the worker's own thread is running. */
  readonly tick: () => void;
  readonly stop: () => Promise<unknown>;
}

interface HeartbeatSettings {
  readonly key: string;
  readonly field: string;
  readonly slots: number;
  /** Milliseconds for which the key outlives a heartbeat. */
  readonly life: number;
  /** After this long, the worker counts as stuck. */
  readonly blockSeconds: number;
}

/** Longer than a heartbeat, so that a worker that runs has always ticked in between. */
const CHECK_MILLISECONDS = 1.5 * HEARTBEAT_MILLISECONDS;

// Source text needs no file beside the entry point. It connects only when it is first needed.
const PROGRAM = `(async () => {
  const { workerData } = await import('node:worker_threads');
  const { createRequire } = await import('node:module');
  const { ioredis, options, ticks, interval, key, field, slots, life, blockSeconds } = workerData;
  const load = () => createRequire(ioredis)(ioredis);
  let client, seen, missed = 0, beat = 0;
  setInterval(() => {
    const now = Atomics.load(ticks, 0);
    missed = now === seen ? missed + 1 : 0;
    seen = now;
    if (!missed || missed * interval > 1000 * blockSeconds) return;
    client ??= new (load())(options).on('error', () => {});
    client.hset(key, field, JSON.stringify({ slots, beat: --beat })).catch(() => {});
    client.pexpire(key, life).catch(() => {});
  }, interval);
})()`;

/**
 * Without one, a worker that is busy could not be told from one that is frozen. Undefined for a
 * cluster, options that cannot be copied, or a bundle in which ioredis cannot be found.
 */
export function startHeartbeatThread(
  client: Redis,
  settings: HeartbeatSettings,
): HeartbeatThread | undefined {
  if (client.isCluster) return undefined;
  const ticks = new Int32Array(new SharedArrayBuffer(4));
  const entries = Object.entries(client.options);
  const options = Object.fromEntries(entries.filter(([, value]) => typeof value !== 'function'));
  try {
    const ioredis = createRequire(import.meta.url).resolve('ioredis');
    const workerData = { ...settings, ioredis, options, ticks, interval: CHECK_MILLISECONDS };
    const thread = new Worker(PROGRAM, { eval: true, execArgv: [], workerData });
    thread.on('error', () => undefined).unref();
    return { tick: () => void Atomics.add(ticks, 0, 1), stop: () => thread.terminate() };
  } catch {
    return undefined;
  }
}
