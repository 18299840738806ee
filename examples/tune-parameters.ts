// Tunes real, whole, categorical and ordered parameters as one typed genome.
// Run it with: npx tsx examples/tune-parameters.ts
import {
  createRandom,
  evolve,
  integer,
  oneOf,
  permutation,
  real,
  record,
  recordMutation,
  swapMutation,
  type GenomeOf,
} from 'allele';

const space = record({
  smoothing: real({ min: 0.01, max: 1, scale: 'log' }),
  limit: real({ min: 0.5, max: 10 }),
  radius: integer({ min: 0, max: 12 }),
  average: oneOf(['mean', 'median']),
  stages: permutation(['clip', 'window', 'decay'] as const),
});
type Settings = GenomeOf<typeof space>;

// The task: recover a wave from readings with noise and occasional spikes.
const random = createRandom('readings');
const wave = Array.from({ length: 120 }, (_, i) => Math.sin(i / 8));
const readings = wave.map((y) => y + 0.2 * random.normal() + (random.chance(0.08) ? 8 : 0));

const averages = {
  mean: (values: number[]) => values.reduce((sum, value) => sum + value) / values.length,
  median: (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1],
};

function filtered({ smoothing, limit, radius, average, stages }: Settings): number[] {
  const filters = {
    clip: (signal: number[]) => signal.map((y) => Math.max(-limit, Math.min(limit, y))),
    window: (signal: number[]) =>
      signal.map((_, i) =>
        averages[average](signal.slice(Math.max(0, i - radius), i + radius + 1)),
      ),
    decay: (signal: number[]) => {
      let level = signal[0];
      return signal.map((y) => (level += smoothing * (y - level)));
    },
  };
  return stages.reduce((signal, stage) => filters[stage](signal), readings);
}

const error = (signal: number[]): number =>
  Math.sqrt(averages.mean(signal.map((y, i) => (y - wave[i]) ** 2)));

const { best } = evolve({
  representation: space,
  minimize: (settings) => error(filtered(settings)),
  // The other fields keep their default mutations.
  mutation: recordMutation(space, { stages: swapMutation() }),
  populationSize: 30,
  stop: { evaluations: 600 },
  seed: 1,
});

console.log(`error before: ${error(readings).toFixed(3)}`);
console.log(`error after: ${best.fitness.toFixed(3)}`);
console.log(best.genome);
