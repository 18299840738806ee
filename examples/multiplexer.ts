// The 11-multiplexer: three address bits choose one of eight data bits. Run it with `npx tsx examples/multiplexer.ts`.
import { evolve, lexicaseSelection } from 'allele';
import { treeFunction, trees, type Tree } from 'allele/gp';

// A number holds the bits of 16 cases, so that one bitwise operation serves them all.
const names = ['d0', 'd1', 'd2', 'd3', 'd4', 'd5', 'd6', 'd7', 'a0', 'a1', 'a2'];
const representation = trees({
  returns: 'number',
  variables: Object.fromEntries(names.map((name) => [name, 'number' as const])),
  functions: {
    and: treeFunction(['number', 'number'], 'number', (a, b) => a & b),
    or: treeFunction(['number', 'number'], 'number', (a, b) => a | b),
    not: treeFunction(['number'], 'number', (a) => a ^ 0xffff),
    if: treeFunction(
      ['number', 'number', 'number'],
      'number',
      (test, a, b) => (test & a) | (~test & b),
    ),
  },
  maxSize: 150,
});

/** One input's bits in the 16 cases of a block. Case number n gives input k the k-th bit of n. */
function bitsOf(input: number, block: number): number {
  let bits = 0;
  for (let i = 0; i < 16; i++) bits |= (((16 * block + i) >> input) & 1) << i;
  return bits;
}

const blocks = Array.from({ length: 128 }, (_, block) => block);
const wanted = blocks.map((block) => bitsOf(block >> 4, block));
const answersOf = representation.onCases(
  blocks.map((block) => Object.fromEntries(names.map((name, k) => [name, bitsOf(k, block)]))),
);
const ones = (bits: number): number => (bits ? 1 + ones(bits & (bits - 1)) : 0);
const errorsOf = (tree: Tree): number[] => answersOf(tree).map((bits, i) => ones(bits ^ wanted[i]));

const { best, generations } = evolve({
  representation,
  minimize: (tree) => errorsOf(tree).reduce((sum, count) => sum + count),
  // It favours trees that master some blocks, whose parts crossover can then join.
  selection: lexicaseSelection({ errors: ({ genome }) => errorsOf(genome) }),
  populationSize: 500,
  stop: { target: 0, generations: 300 },
  seed: 1,
});

console.log(representation.print(best.genome));
console.log(`${best.fitness} of 2048 cases are wrong after ${generations} generations`);
