import { checkFunction, refuse } from '../core/check';
import type { Individual, Population } from '../core/individual';
import { GenomeTable } from './genome-table';

/**
 * Maps a genome to what identifies it: a string, a number, or an array or record of them.
 *
 * Without one, genomes are equal when their contents are, at any depth. One of a representation's
 * `items`, or an instance of a class, equals only itself. Give a key where several genomes mean one
 * solution.
 *
 * @category Core
 */
export type GenomeKey<G> = (genome: G) => unknown;

export function checkKey<G>(caller: string, key: GenomeKey<G> | undefined): GenomeKey<G> {
  if (key === undefined) return (genome) => genome;
  checkFunction(caller, 'key', key);
  return (genome) => {
    const value = key(genome);
    if (value !== undefined) return value;
    return refuse(caller, 'the result of key', 'a string, number, array or record', value);
  };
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
