import {
  bitFlipMutation,
  bits,
  bucketEliminationCrossover,
  cyclicShiftMutation,
  gatedCrossover,
  localSearchMutation,
  matrix,
  mixedCrossover,
  occasionalMutation,
  quadrantCrossover,
  repeatedMutation,
  steadyStateAlgorithm,
  tabuSearch,
  type Algorithm,
  type BucketEliminationCrossoverOptions,
  type Crossover,
  type Mutation,
  type OperatorContext,
  type Representation,
} from 'allele';
import { pack, rowTerms, transpose, unpack, type Board } from './board';
import { flips, penalizedFitness } from './penalty';

export const variants = ['ea', 'ma', 'mabe', 'mabe-1f', 'mabe-2f'] as const;

/** Beyond 256 symmetric rows, a random one is too seldom of use to pay for its place in the pool. */
const freshRows = (size: number): number => (size <= 16 ? 100 : 0);

type Context = OperatorContext<Board>;

const blind = quadrantCrossover();
const blindOne: Crossover<Board> = (a, b, context) => [blind(a, b, context)[0]];
const boards = (size: number): Representation<Board> => matrix({ rows: size, row: bits(size) });

/** One trial for each cell, at 1/n². */
const shifts = (size: number): Mutation<Board, Context> =>
  repeatedMutation<Board, Context>(
    occasionalMutation(cyclicShiftMutation(), { probability: 1 / size ** 2 }),
    {
      count: size ** 2,
    },
  );

function tabu(size: number): Mutation<Board, Context> {
  const tenure = { min: Math.ceil(size / 2), max: Math.floor((3 * size) / 2) };
  return localSearchMutation({
    search: tabuSearch({ neighbourhood: flips(size), tenure, iterations: size ** 2 }),
    fitness: penalizedFitness(size),
  });
}

/** The best still life whose rows all come from the pool, or a blind child if there is none. */
function bestOfRows(
  size: number,
  options: Pick<BucketEliminationCrossoverOptions<number>, 'pool' | 'parentCount'>,
): Crossover<Board, Context> {
  const cross = bucketEliminationCrossover<number>({
    ...options,
    terms: rowTerms(size),
    fallback: (a, b, context) => [pack(blind(unpack(a), unpack(b), context)[0])],
  });
  return (a, b, { random, mate }) =>
    cross(pack(a), pack(b), { random, mate: () => pack(mate()) }).map(unpack);
}

export function paperAlgorithm(size: number, variant: (typeof variants)[number]): Algorithm<Board> {
  const common = {
    representation: boards(size),
    populationSize: 100,
    crossoverRate: 0.9,
    batchSize: 1,
  };
  if (variant === 'ea') {
    const flip = bitFlipMutation({ rate: 1 / size ** 2 });
    const mutation: Mutation<Board, Context> = (board, context) =>
      board.map((row) => flip(row, context));
    return steadyStateAlgorithm({ ...common, crossover: blind, mutation });
  }
  const mutation = shifts(size);
  const improve = tabu(size);
  if (variant === 'ma')
    return steadyStateAlgorithm({ ...common, crossover: blind, mutation, improve });
  const fitness = penalizedFitness(size);
  const exact = bestOfRows(size, { pool: (parents) => parents.flat() });
  const mutatingFirst =
    (cross: Crossover<Board, Context>): Crossover<Board, Context> =>
    (a, b, context) =>
      cross(mutation(a, context), mutation(b, context), context);
  const crossover = gatedCrossover<Board, Context>(mutatingFirst(exact), {
    feasible: (board) => fitness(board) <= size ** 2,
    count: { mabe: 0, 'mabe-1f': 1, 'mabe-2f': 2 }[variant],
    fallback: mutatingFirst(blindOne),
  });
  return steadyStateAlgorithm({ ...common, crossover, mutationRate: 0, improve });
}

/** The rows of the boards in all eight turns and reflections. */
function turnedRows(parents: readonly (readonly number[])[]): Board {
  const rows = parents.map(unpack).flatMap((board) => [...board, ...transpose(board)]);
  return [...rows, ...rows.map((row) => row.toReversed())];
}

const mirrored = (row: readonly number[]): number[] =>
  row.map((_, j) => row[Math.min(j, row.length - 1 - j)]);

/**
 * The paper's algorithm with more parents and with the board's symmetries. There are so few rows
 * that read the same both ways that they fit together far more often than others.
 */
export function symmetricAlgorithm(size: number): Algorithm<Board> {
  const turned = bestOfRows(size, { pool: (parents) => [0, ...pack(turnedRows(parents))] });
  const row = bits(size);
  const symmetric = bestOfRows(size, {
    parentCount: 4,
    pool(parents, context) {
      // Random rows bring back what a converged population has lost.
      const fresh = Array.from({ length: freshRows(size) }, () => row.create(context));
      return [0, ...pack([...turnedRows(parents), ...fresh].map(mirrored))];
    },
  });
  return steadyStateAlgorithm({
    representation: boards(size),
    populationSize: 50,
    batchSize: 1,
    crossover: mixedCrossover([blindOne, turned, symmetric], { weights: [10, 3, 1] }),
    mutation: cyclicShiftMutation(),
    mutationRate: 0.1,
    improve: tabu(size),
  });
}
