import { bits, evolve } from 'allele';
import { defineExample, ensure, integerOption } from '../../examples/runner';
import { readTokens } from '../../examples/shared/tokens';

export default defineExample({
  title: 'Split numbers into two halves of equal sum',
  options: { itemCount: integerOption('Numbers to generate', { min: 1, default: 12 }) },
  read(bytes) {
    const tokens = readTokens(bytes, { comment: /#.*/ });
    const sizes = tokens.integers(tokens.count('the number of items', 1000), 'a size', { min: 0 });
    tokens.end();
    return sizes;
  },
  generate: ({ options, random }) =>
    Array.from({ length: options.itemCount }, () => random.between(1, 99)),
  solve(sizes, { seed, seconds, onGeneration }) {
    const { best, evaluations } = evolve({
      representation: bits(sizes.length),
      minimize: (sides) => Math.abs(sizes.reduce((sum, x, i) => sum + (sides[i] ? x : -x), 0)),
      stop: { generations: 10, seconds },
      seed,
      onGeneration,
    });
    return { value: best.fitness, solution: best.genome, evaluations };
  },
  check(sizes, { solution }) {
    ensure(solution.length === sizes.length, 'an item has no side');
    const sums = [0, 0];
    solution.forEach((side, i) => (sums[side] += sizes[i]));
    return Math.abs(sums[0] - sums[1]);
  },
  describe: (_sizes, { value }) => `The halves differ by ${value}.`,
});
