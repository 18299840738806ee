// A knapsack with a constraint. Run it with `npx tsx examples/knapsack.ts`.
import { bits, evolve, feasibleFirst, maximizing } from 'allele';

const capacity = 15;
const items = [
  { name: 'tent', weight: 7, value: 20 },
  { name: 'stove', weight: 3, value: 9 },
  { name: 'water', weight: 4, value: 15 },
  { name: 'camera', weight: 2, value: 5 },
  { name: 'map', weight: 1, value: 8 },
  { name: 'chair', weight: 5, value: 6 },
  { name: 'food', weight: 5, value: 16 },
  { name: 'torch', weight: 1, value: 4 },
  { name: 'book', weight: 2, value: 2 },
  { name: 'rope', weight: 3, value: 7 },
];

const total = (genome: readonly number[], key: 'weight' | 'value'): number =>
  items.reduce((sum, item, i) => sum + genome[i] * item[key], 0);

const { best } = evolve({
  representation: bits(items.length),
  // Any load that fits beats any that does not, so there is no penalty to tune.
  goal: feasibleFirst(maximizing),
  fitness: (genome) => ({
    value: total(genome, 'value'),
    violation: Math.max(0, total(genome, 'weight') - capacity),
  }),
  stop: { generations: 30 },
  seed: 1,
});

const packed = items.filter((_, i) => best.genome[i]).map(({ name }) => name);
console.log(`Pack ${packed.join(', ')}`);
console.log(`Value ${best.fitness.value}, weight ${total(best.genome, 'weight')} of ${capacity}`);
