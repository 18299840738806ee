import {
  bits,
  cmaMae,
  hammingDistance,
  mapElites,
  maximizing,
  noveltySearch,
  pareto,
  permutation,
  pickFromFront,
  reals,
  run,
} from 'allele';
import { plotArchive } from 'allele/plot';

const range = { min: 0, max: 1 };
const representation = reals({ length: 3, min: 0, max: 1 });
const algorithm = mapElites({ representation, goal: maximizing, features: [range, range] });
const { population, state } = run(algorithm, {
  fitness: ([x, y, z]) => ({ value: z, features: [x, y] }),
});
export const features: readonly [number, number] = population[0].fitness.features;
export const coverage: number | undefined = state?.coverage;
plotArchive(state);

// @ts-expect-error One feature is missing.
run(algorithm, { fitness: ([x]) => ({ value: x, features: [x] }) });
// @ts-expect-error The fitness needs its features.
run(algorithm, { fitness: ([x]) => x });
// @ts-expect-error CMA-MAE cannot search orders.
cmaMae({ representation: permutation(3), goal: maximizing, features: [range] });

const steered = cmaMae({
  representation,
  goal: maximizing,
  features: [range, range],
  ranking: (a, b) => b.fitness.features[1] - a.fitness.features[1] || a.genome.length,
  restart: ({ age, samples }) => age > 9 || !samples.some((sample) => sample.isElite),
});
run(steered, { fitness: ([x, y, z]) => ({ value: z, features: [x, y] }) });
// @ts-expect-error A ranking gives a number.
cmaMae({ representation, goal: maximizing, features: [range], ranking: (a) => a.isNew });
// @ts-expect-error A restart rule gives true or false.
cmaMae({ representation, goal: maximizing, features: [range], restart: ({ age }) => age });

run(noveltySearch({ representation: bits(8), goal: maximizing, distance: hammingDistance() }), {
  fitness: (genome) => ({ value: genome[0], features: genome }),
});
plotArchive(
  run(noveltySearch({ representation, goal: maximizing, features: [range] }), {
    fitness: ([x]) => ({ value: x, features: [x] }),
  }).state,
);

const members = [{ genome: 'a', fitness: [1, 2] as const, data: 5 }];
export const data: number = pickFromFront(members, pareto(['minimize', 'maximize'])).data;
