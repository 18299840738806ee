import {
  acrossBlocksMutation,
  asPermutation,
  blockRefiningCrossover,
  elitist,
  geneticAlgorithm,
  inversionMutation,
  mixedMutation,
  modifiedOrderCrossover,
  mutationNeighbourhood,
  permutation,
  rouletteWheel,
  run,
  sampledDescent,
  withinBlockMutation,
  type Algorithm,
  type Permutation,
} from 'allele';
import type { SolveContext } from '../../runner';
import { bestOrder, MAX_EXACT } from './exact';
import { countGroups, zeroSumGroups, type Ledger } from './problem';
import { mostGroups, reduce } from './reduce';
import { regroup, regroupMutation } from './regroup';

export interface PaperOptions {
  readonly crossover: 'recomb1' | 'recomb2';
  readonly mutation: 'mut1' | 'mut2' | 'mut3';
  readonly mutationRate: number;
  readonly population: number;
}

/** The paper's genetic algorithm, which maximises {@link countGroups}. */
export function paperAlgorithm(
  balances: readonly number[],
  options: PaperOptions,
): Algorithm<Permutation> {
  const blocks = zeroSumGroups(balances);
  const inversion = inversionMutation();
  const keepElite = elitist({ count: 5 });
  return geneticAlgorithm({
    representation: permutation(balances.length),
    populationSize: options.population,
    selection: rouletteWheel(),
    // Children go first, to win ties for the next elite. An elite that cannot drift stalls the run.
    replacement: (parents, offspring, context) => keepElite(parents, offspring, context).reverse(),
    offspringSize: options.population - 5,
    crossover:
      options.crossover === 'recomb1'
        ? modifiedOrderCrossover()
        : blockRefiningCrossover({ blocks }),
    crossoverRate: 1,
    mutation: {
      mut1: inversion,
      mut2: acrossBlocksMutation<number, Permutation>(inversion, { blocks }),
      mut3: withinBlockMutation<number, Permutation>(inversion, { blocks }),
    }[options.mutation],
    mutationRate: options.mutationRate,
  });
}

/** Moves of each effort are drawn so that all get a like share of the time. */
const EFFORTS = [2 ** 9, 2 ** 12, 2 ** 15, 2 ** 18];
const FIRST_EFFORT = 2 ** 19;

/** The default: reduces, and then solves exactly or by ruin and recreate. */
export function searchOrder(
  ledger: Ledger,
  balances: readonly number[],
  { seed, seconds, secondsLeft, onGeneration }: SolveContext,
): { order: readonly number[]; optimal: boolean } {
  const { settled, circles } = reduce(ledger, balances);
  const open = circles.flat();
  if (open.length <= MAX_EXACT)
    return { order: settled.concat(bestOrder(balances, open)), optimal: true };
  const mutation = mixedMutation(
    EFFORTS.map((effort) => regroupMutation(balances, effort)),
    { weights: EFFORTS.map((effort) => 1 / effort) },
  );
  const search = sampledDescent<Permutation>({
    initial: ({ random, expired }) =>
      asPermutation(
        circles.flatMap((circle) =>
          expired()
            ? circle
            : regroup(balances, circle, (FIRST_EFFORT * circle.length) / open.length, random),
        ),
      ),
    neighbourhoods: [mutationNeighbourhood({ mutation })],
  });
  const target = open.length - mostGroups(balances, open);
  // A move also copies the whole order, so long orders get fewer.
  const evaluations = Math.ceil(3e7 / (5000 + 2 * open.length));
  const { best } = run(search, {
    minimize: (order) => open.length - countGroups(balances, order),
    stop: seconds === undefined ? { target, evaluations } : { target, seconds: secondsLeft() },
    seed,
    onGeneration,
  });
  return { order: settled.concat(best.genome), optimal: best.fitness === target };
}
