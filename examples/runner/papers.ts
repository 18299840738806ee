import { existsSync, readdirSync } from 'node:fs';
import { quote } from '../shared/input-error';

const folder = new URL('../papers/', import.meta.url);

type Entry = 'index.ts' | 'reproduce.ts';

/** The folders of `examples/papers` that hold this file. */
export function paperNames(entry: Entry): string[] {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.filter((name) => existsSync(new URL(`${name}/${entry}`, folder))).sort();
}

/** The default export of one of a paper's files. */
export async function importPaper<T>(name: string, entry: Entry): Promise<T> {
  const names = paperNames(entry);
  if (!names.includes(name)) {
    const alike = names.filter((known) => known.includes(name) || name.includes(known));
    const choices = (alike.length ? alike : names).join(', ');
    throw new Error(`no example is named ${quote(name)}; try ${choices}`);
  }
  return (await import(new URL(`${name}/${entry}`, folder).href)).default;
}
