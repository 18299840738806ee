import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { isMainThread } from 'node:worker_threads';

let preparing: Promise<void> | undefined;

/** Where tsx may be found from: the file by which it was loaded, or the user's own module. */
function tsxAnchors(module: string): string[] {
  const flags = [...process.execArgv, ...(process.env.NODE_OPTIONS?.split(' ') ?? [])];
  const loaders = flags
    .map((flag) => flag.replace(/^--[\w-]+=/, ''))
    .filter((flag) => /(^|[\\/])tsx([\\/]|$)/.test(flag));
  return loaders.length ? [...loaders, module, `${process.cwd()}/`] : [];
}

/** A thread inherits the flag that loads tsx, but on Node 20 tsx then hooks only the main thread. */
async function prepare(module: string): Promise<void> {
  for (const anchor of tsxAnchors(module)) {
    let files: string[];
    try {
      const { resolve } = createRequire(anchor);
      files = [resolve('tsx/cjs/api'), resolve('tsx/esm/api')];
    } catch {
      continue;
    }
    // Only the ES build of that API finds its own hooks.
    for (const file of files)
      (await import(pathToFileURL(file.replace(/cjs$/, 'mjs')).href)).register();
    return;
  }
}

/** Imports a user's module, on any thread, as the main thread would. */
export async function importModule(module: string): Promise<Record<string, unknown>> {
  if (!isMainThread) await (preparing ??= prepare(module));
  const exported = await import(module);
  // A module that was compiled to CommonJS arrives whole as the default export.
  return exported.default?.__esModule ? { ...exported, ...exported.default } : exported;
}
