import { checkFunction, checkInteger, checkOptions } from '../core/check';
import { sameGenome } from '../genome/equality';
import { checkKey, type GenomeKey } from '../genome/genome-key';
import { GenomeTable, type TableEntry } from '../genome/genome-table';
import { isRecord } from '../util/records';

/**
 * Options of {@link cachedFitness}.
 *
 * @category Utilities
 */
export interface CachedFitnessOptions<G> {
  /** The most fitnesses kept. Default: 10,000. */
  readonly size?: number;
  /** What makes two genomes the same. Default: their contents. */
  readonly key?: GenomeKey<G>;
}

/**
 * A fitness function that remembers its results.
 *
 * @category Utilities
 */
export interface CachedFitness<G, F = number> {
  (genome: G): F;
  /** Calls answered from the cache. */
  readonly hits: number;
  /** Calls passed on to the fitness function. */
  readonly misses: number;
  /** Fitnesses now held. */
  readonly size: number;
}

/** A link in the ring of cached fitnesses, which runs from the least to the most recently used. */
interface Link {
  older: Link;
  newer: Link;
}

interface Cached<F> extends Link {
  readonly fitness: F;
  readonly entry: TableEntry<Cached<F>>;
}

function unlink({ older, newer }: Link): void {
  older.newer = newer;
  newer.older = older;
}

function linkAsNewest(link: Link, ring: Link): void {
  link.older = ring.older;
  link.newer = ring;
  ring.older.newer = link;
  ring.older = link;
}

/**
 * True if two arrays hold the very same records in another order. They may be items that look alike
 * and that no representation declared, and a miss is cheaper than a wrong fitness.
 */
function isReordering(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b) || !a.some(isRecord)) return false;
  const held = new Set(a);
  return a.some((part, i) => part !== b[i]) && b.every((part) => held.has(part));
}

/**
 * Wraps a fitness function in a least-recently-used (LRU) cache.
 *
 * Genomes are compared in full, never by hash alone, so a seeded run is the same with or without the
 * cache if the function is deterministic. A driver still counts a hit as an evaluation. Promises are
 * shared while pending, and forgotten if they reject. Genomes are kept by reference: do not edit them.
 *
 * Cost: O(genome length) a call.
 *
 * @example
 * ```ts
 * import { bits, cachedFitness, evolve } from 'allele';
 *
 * const ones = cachedFitness((genome: readonly number[]) => genome.reduce((sum, bit) => sum + bit));
 * evolve({ representation: bits(20), maximize: ones, stop: { generations: 30 } });
 * console.log(ones.hits, ones.misses);
 * ```
 * @category Utilities
 */
export function cachedFitness<G, F>(
  fitness: (genome: G) => F,
  options: NoInfer<CachedFitnessOptions<G>> = {},
): CachedFitness<G, F> {
  checkFunction('cachedFitness', 'fitness', fitness);
  checkOptions('cachedFitness', options, ['size', 'key']);
  const { size = 10_000 } = options;
  checkInteger('cachedFitness', 'size', size, 1);
  const key = checkKey('cachedFitness', options.key);
  const table = new GenomeTable<Cached<F>>((a, b) => sameGenome(a, b) && !isReordering(a, b));
  const ring = {} as Link;
  ring.older = ring.newer = ring;

  function forget(link: Cached<F>): void {
    if (link.entry.value !== link) return;
    link.entry.value = undefined;
    table.remove(link.entry);
    unlink(link);
    cached.size--;
  }

  function compute(genome: G, entry: TableEntry<Cached<F>>): Cached<F> {
    cached.misses++;
    try {
      entry.value = { fitness: fitness(genome), entry, older: ring, newer: ring };
    } catch (error) {
      table.remove(entry);
      throw error;
    }
    const link = entry.value;
    if (link.fitness instanceof Promise) link.fitness.catch(() => forget(link));
    if (++cached.size > size) forget(ring.newer as Cached<F>);
    return link;
  }

  function cached(genome: G): F {
    const entry = table.entry(key(genome));
    if (entry.value) {
      cached.hits++;
      unlink(entry.value);
    }
    const link = entry.value ?? compute(genome, entry);
    linkAsNewest(link, ring);
    return link.fitness;
  }
  cached.hits = 0;
  cached.misses = 0;
  cached.size = 0;
  return cached;
}
