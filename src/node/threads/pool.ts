import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Piscina } from 'piscina';
import { checkInteger, refuse } from '../../core/check';
import { loadPeer } from '../../engine/async/peer';

/** How often work is started again after its thread has died under it. */
export const CRASH_RETRIES = 2;

export function moduleUrl(caller: string, module: string | URL): string {
  if (module instanceof URL) return module.href;
  if (typeof module !== 'string' || !module)
    refuse(caller, 'module', 'a path or a file URL', module);
  return module.startsWith('file:') ? module : pathToFileURL(resolve(module)).href;
}

export function threadCount(caller: string, threads = availableParallelism()): number {
  checkInteger(caller, 'threads', threads, 1);
  return threads;
}

export async function startPool(caller: string, threads: number): Promise<Piscina> {
  const { Piscina } = await loadPeer(caller, 'piscina', () => import('piscina'));
  const pool = new Piscina({
    // The build puts this file beside the entry points.
    filename: new URL('./thread-worker.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    // By default piscina freezes a thread between tasks, and with it the user's timers and sockets.
    atomics: 'disabled',
  });
  // An idle thread died. piscina replaces it and no task is lost; unheard, the event would throw.
  pool.on('error', () => undefined);
  return pool;
}
