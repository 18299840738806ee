import {
  cachedFitness,
  decodeLehmerCode,
  elitist,
  evolve,
  fineGrainedTournament,
  frozenGeneMutation,
  insertionMutation,
  iteratedLocalSearch,
  lehmerCode,
  onePointCrossover,
  permutation,
  run,
  simulatedAnnealing,
  withoutDuplicates,
  type LocalSearch,
  type Permutation,
} from 'allele';
import type { SolveContext } from '../../runner';
import { insertions } from './moves';
import { countSatisfied, inverse, type Betweenness } from './problem';

export interface Ordering {
  readonly value: number;
  /** The elements from first to last. */
  readonly solution: readonly number[];
  /** Fitnesses that the cache supplied and had to compute, and the first as a percentage of both. */
  readonly cache?: { readonly hits: number; readonly misses: number; readonly saved: number };
}

export interface PaperOptions {
  readonly mutationRate: number | undefined;
  readonly cache: number;
}

export function solveAsPaper(
  instance: Betweenness,
  { options, seed, secondsLeft, onGeneration }: SolveContext<PaperOptions>,
): Ordering {
  const score = (code: readonly number[]): number =>
    countSatisfied(instance, decodeLehmerCode(code));
  const cached = options.cache ? cachedFitness(score, { size: options.cache }) : undefined;
  const { best } = evolve({
    representation: lehmerCode(instance.size),
    maximize: cached ?? score,
    populationSize: 150,
    offspringSize: 50,
    selection: fineGrainedTournament({ size: 5.4 }),
    crossover: onePointCrossover(),
    crossoverRate: 0.85,
    mutation: frozenGeneMutation({ rate: options.mutationRate ?? 1 / instance.size, factor: 2.5 }),
    replacement: withoutDuplicates(elitist({ count: 100 }), { maxEqualFitness: 40 }),
    stop: { generations: 1000, stagnation: 500, seconds: secondsLeft() },
    seed,
    onGeneration,
  });
  const ordering = { value: best.fitness, solution: inverse(decodeLehmerCode(best.genome)) };
  if (!cached) return ordering;
  const { hits, misses } = cached;
  return { ...ordering, cache: { hits, misses, saved: (100 * hits) / (hits + misses) } };
}

const TEMPERATURES = 50;
/** A move that loses one triple is then made once in 1,000 tries. */
const COLD = 0.145;
/** Triples read in a run without a time limit. */
const WORK = 6e8;
const ROUNDS = 12;

/** The default: anneals again and again, twice as slowly each time, so any stop has a cold result. */
export function solveByAnnealing(
  instance: Betweenness,
  { seed, seconds, secondsLeft, onGeneration }: SolveContext,
): Ordering {
  const { size, triples } = instance;
  const degree = (3 * triples.length) / size;
  const neighbourhood = insertions(instance);
  // A move's delta is a sum over the element's triples, so it spreads as the root of their number.
  const hot = 0.5 + 0.25 * Math.sqrt(degree);
  const lengthOf = (round: number): number => size * Math.min(2 ** round, 8 * size);
  const anneal: LocalSearch<Permutation> = (start, context) => {
    const length = lengthOf(context.generation);
    // The first round stays cold, so that even a short run on a large instance gains at once.
    const temperature = context.generation === 0 ? COLD : hot;
    const cooling = (COLD / temperature) ** (1 / TEMPERATURES);
    const search = simulatedAnnealing({
      neighbourhood,
      temperature,
      cooling,
      length,
      iterations: TEMPERATURES,
    });
    return search(start, context);
  };
  // Drawing and making a move costs about as much as reading 30 triples and shifting the order.
  const workOf = (round: number): number =>
    TEMPERATURES * lengthOf(round) * (degree + 30 + size / 20);
  let generations = 1;
  for (let work = workOf(0); generations < ROUNDS && (work += workOf(generations)) <= WORK;)
    generations++;
  const search = iteratedLocalSearch({
    representation: permutation(size),
    perturbation: insertionMutation(),
    search: anneal,
  });
  const { best } = run(search, {
    maximize: (order) => countSatisfied(instance, inverse(order)),
    stop: {
      target: triples.length,
      ...(seconds === undefined ? { generations } : { seconds: secondsLeft() }),
    },
    seed,
    onGeneration,
  });
  return { value: best.fitness, solution: best.genome };
}
