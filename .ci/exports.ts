import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A declaration in `src` whose doc comment has an `@category`, which makes it public. */
export interface PublicExport {
  readonly name: string;
  readonly isType: boolean;
  readonly category: string;
  /** The first paragraph of the doc comment. */
  readonly summary: string;
  /** Relative to `src`, without the extension. */
  readonly module: string;
  /** The subpath, or the empty string for the root entry. */
  readonly entry: string;
}

export const subpaths = ['tsp', 'vrp', 'gp', 'benchmarks', 'plot', 'testing', 'node', 'bullmq'];

const src = fileURLToPath(new URL('../src/', import.meta.url));
const documented =
  /\/\*\*((?:(?!\*\/)[^])*)\*\/\s*export (?:async )?(function\*?|const|class|interface|type) (\w+)/g;

function exportsOf(file: string): PublicExport[] {
  const module = file.replaceAll('\\', '/').replace(/\.ts$/, '');
  const entry = subpaths.find((name) => module.startsWith(`${name}/`)) ?? '';
  const found = new Map<string, PublicExport>();
  for (const [, comment, kind, name] of readFileSync(src + file, 'utf8').matchAll(documented)) {
    const text = comment.replace(/^ *\* ?/gm, '').trim();
    const category = /@category (.+)/.exec(text)?.[1].trim();
    if (!category || found.has(name)) continue;
    const summary = text.split(/\n\n|\s@category/)[0].replace(/\s+/g, ' ');
    const isType = kind === 'interface' || kind === 'type';
    found.set(name, { name, isType, category, summary, module, entry });
  }
  return [...found.values()];
}

export function publicExports(): PublicExport[] {
  return readdirSync(src, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .sort()
    .flatMap(exportsOf);
}
