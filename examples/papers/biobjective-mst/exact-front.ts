import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Point } from './graph';

/** The published front of a graph in one of the collections knowles, momst and bomst. */
export function publishedFront(path: string): Point[] {
  const [folder, name] = [dirname(path), basename(path)];
  const beside = { knowles: name.replace(/in$/, 'out'), bomst: `ND${name}` }[basename(folder)];
  const text = readFileSync(join(folder, beside ?? name), 'utf8');
  const pairs = text.matchAll(/\((\d+),(\d+)\)|^(\d+)[ \t]+(\d+)[ \t]*$/gm);
  return Array.from(pairs, ([, a, b, c, d]) => [Number(a ?? c), Number(b ?? d)]);
}

/** The share of the exact points that are among those found. */
export function shareFound(found: readonly Point[], exact: readonly Point[]): number {
  const keys = new Set(found.map(String));
  return exact.filter((point) => keys.has(String(point))).length / exact.length;
}
