// Writes a mutation that knows the problem, checks its laws, and mixes it with a standard one.
// Run it with: npx tsx examples/custom-operator.ts
import {
  asPermutation,
  evolve,
  mixedMutation,
  permutation,
  swapMutation,
  type Mutation,
  type Permutation,
} from 'allele';
import { checkMutation } from 'allele/testing';

/** The rows whose queen shares a diagonal with another. `columns[row]` is a queen's column. */
function attackedRows(columns: Permutation): number[] {
  return [...columns.keys()].filter((row) =>
    columns.some((column, i) => i !== row && Math.abs(column - columns[row]) === Math.abs(i - row)),
  );
}

// An operator is a plain function. It copies its input, and draws only from `random`.
const moveAttackedQueen: Mutation<Permutation> = (columns, { random }) => {
  const attacked = attackedRows(columns);
  if (!attacked.length) return columns;
  const [from, to] = [random.pick(attacked), random.int(columns.length)];
  return asPermutation(columns.with(from, columns[to]).with(to, columns[from]));
};

// This belongs in a test. It throws if the operator breaks a law on boards of any size from 0.
checkMutation(moveAttackedQueen, {
  representation: (size) => permutation(size),
  invariant: (child, [parent]) => child.filter((column, row) => column !== parent[row]).length <= 2,
});

const { best, evaluations } = evolve({
  representation: permutation(16),
  minimize: (columns) => attackedRows(columns).length,
  mutation: mixedMutation([moveAttackedQueen, swapMutation()], { weights: [4, 1] }),
  mutationRate: 1,
  crossoverRate: 0,
  populationSize: 20,
  stop: { target: 0, generations: 2000 },
  seed: 1,
});

console.log(`${best.fitness} queens attacked after ${evaluations} evaluations`);
for (const column of best.genome) {
  console.log(best.genome.map((_, i) => (i === column ? 'Q' : '.')).join(' '));
}
