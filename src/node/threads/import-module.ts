import { createRequire } from 'node:module';
import { isMainThread } from 'node:worker_threads';

let isPrepared = false;

/** Where tsx may be found from: the file by which it was loaded, or the user's own module. */
function tsxAnchors(module: string): string[] {
  const flags = [...process.execArgv, ...(process.env.NODE_OPTIONS?.split(' ') ?? [])];
  const loaders = flags
    .map((flag) => flag.replace(/^--[\w-]+=/, ''))
    .filter((flag) => /(^|[\\/])tsx([\\/]|$)/.test(flag));
  return loaders.length ? [...loaders, module, `${process.cwd()}/`] : [];
}

/** A thread inherits the flag that loads tsx, but on Node 20 tsx then hooks only the main thread. */
function prepare(module: string): void {
  isPrepared = true;
  for (const anchor of tsxAnchors(module)) {
    let hooks: { register(): unknown }[];
    try {
      hooks = ['tsx/esm/api', 'tsx/cjs/api'].map(createRequire(anchor));
    } catch {
      continue;
    }
    return hooks.forEach((hook) => hook.register());
  }
}

/** Imports a user's module, on any thread, as the main thread would. */
export function importModule(module: string): Promise<Record<string, unknown>> {
  if (!isMainThread && !isPrepared) prepare(module);
  return import(module);
}
