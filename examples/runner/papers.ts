import { existsSync, readdirSync } from 'node:fs';
import { quote } from '../shared/input-error';

const examples = new URL('../', import.meta.url);

type Entry = 'index.ts' | 'reproduce.ts';

/** The examples that solve an everyday problem, and follow no paper. */
const TOOLS = ['deliveries', 'formula'];

export const isPaper = (name: string): boolean => !TOOLS.includes(name);

/** An example's folder within `examples`. */
export const folderOf = (name: string): string => (isPaper(name) ? `papers/${name}` : name);

/** The examples whose folders hold this file. */
export function paperNames(entry: Entry): string[] {
  const papers = new URL('papers/', examples);
  const names = [...TOOLS, ...(existsSync(papers) ? readdirSync(papers).sort() : [])];
  return names.filter((name) => existsSync(new URL(`${folderOf(name)}/${entry}`, examples)));
}

/** The default export of one of an example's files. */
export async function importPaper<T>(name: string, entry: Entry): Promise<T> {
  const names = paperNames(entry);
  if (!names.includes(name)) {
    const alike = names.filter((known) => known.includes(name) || name.includes(known));
    const choices = (alike.length ? alike : names).join(', ');
    throw new Error(`no example is named ${quote(name)}; try ${choices}`);
  }
  return (await import(new URL(`${folderOf(name)}/${entry}`, examples).href)).default;
}
