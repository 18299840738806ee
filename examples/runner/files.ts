import { accessSync, constants, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';

const MAX_MEGABYTES = 256;

/** npm runs scripts in the package's folder, and leaves the user's own in `INIT_CWD`. */
export const userPath = (path: string): string => resolve(process.env.INIT_CWD ?? '', path);

/** Runs `work`, and puts `prefix` before the message of any error. */
export function explained<T>(prefix: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    const { errno = 0, message } = cause as NodeJS.ErrnoException;
    throw new Error(`${prefix}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`, { cause });
  }
}

export function readInput(path: string): Uint8Array {
  return explained(`cannot read ${path}`, () => {
    const stats = statSync(userPath(path));
    if (stats.isDirectory()) throw new Error('it is a folder');
    if (stats.size > MAX_MEGABYTES * 2 ** 20) throw new Error(`it is over ${MAX_MEGABYTES} MB`);
    return readFileSync(userPath(path));
  });
}

function identity(path: string): string {
  const stats = statSync(userPath(path), { throwIfNoEntry: false });
  return stats ? `${stats.dev}:${stats.ino}` : userPath(path);
}

/** Finds before a long run, and without touching them, the outputs that cannot be written. */
export function checkOutputs(outputs: readonly (string | undefined)[], input?: string): void {
  const taken = new Set(input ? [identity(input)] : []);
  for (const path of outputs) {
    if (path === undefined) continue;
    explained(`cannot write ${path}`, () => {
      const target = userPath(path);
      const stats = statSync(target, { throwIfNoEntry: false });
      if (stats?.isDirectory() || /[\\/]$/.test(path)) throw new Error('it is a folder');
      accessSync(stats ? target : `${dirname(target)}/.`, constants.W_OK);
      if (taken.has(identity(path))) throw new Error('it is also the input or another output');
      taken.add(identity(path));
    });
  }
}

export function writeOutput(path: string, text: string): void {
  explained(`cannot write ${path}`, () => writeFileSync(userPath(path), text));
}
