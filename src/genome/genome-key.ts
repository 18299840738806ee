import { checkFunction, refuse } from '../core/check';
import type { Individual, Population } from '../core/individual';
import { GenomeTable } from './genome-table';

/**
 * Maps a genome to what identifies it: a string, a number, or an array or record of them.
 *
 * Without one, genomes are equal when their contents are, except that an object inside an array
 * equals only itself. Give one for such objects, or where several genomes mean one solution.
 *
 * @category Core
 */
export type GenomeKey<G> = (genome: G) => unknown;

export function checkKey<G>(caller: string, key: GenomeKey<G> | undefined): GenomeKey<G> {
  if (key === undefined) return (genome) => genome;
  checkFunction(caller, 'key', key);
  return (genome) =>
    key(genome) ??
    refuse(caller, 'the result of key', 'a string, number, array or record', undefined);
}

/** The first member with each key. */
export function distinctMembers<G, F>(
  population: Population<G, F>,
  key: GenomeKey<G>,
): Individual<G, F>[] {
  const seen = new GenomeTable<true>();
  return population.filter(({ genome }) => {
    const entry = seen.entry(key(genome));
    return !entry.value && (entry.value = true);
  });
}
