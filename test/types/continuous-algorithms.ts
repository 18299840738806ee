import * as a from 'allele';
import { expectTypeOf } from 'vitest';

type Vector = readonly number[];
type Point = Readonly<{ x: number }>;

const { cmaEs, differentialEvolution, particleSwarm, evolutionStrategy } = a;
const representation = a.reals({ length: 3, min: 0, max: 1 });
const points = a.record({ x: a.real({ min: 0, max: 1 }) });
const minimize = (genome: Vector): number => genome.length;

// A list of factories can be called.
[cmaEs, differentialEvolution, particleSwarm].map((make) => make({ representation }));
[cmaEs, differentialEvolution, particleSwarm].map((make) => make({ representation: points }));
[cmaEs, differentialEvolution, particleSwarm, evolutionStrategy, a.biasedRandomKeyAlgorithm].map(
  (make) => a.run(make({ representation }), { minimize }),
);
for (const make of Object.values({ cmaEs, evolutionStrategy })) make({ representation });
const grid = { representation, points: 3 };
[particleSwarm, a.gridSearch].map((make) => make(grid));

// The types that are read off a factory are those of real vectors.
const options: Parameters<typeof cmaEs>[0] = { representation };
const made: ReturnType<typeof cmaEs> = cmaEs(options);
a.run(made, { minimize });
expectTypeOf<Parameters<typeof differentialEvolution>[0]>().toEqualTypeOf<
  a.DifferentialEvolutionOptions<unknown>
>();
expectTypeOf<Parameters<typeof particleSwarm>[0]>().toEqualTypeOf<
  a.ParticleSwarmOptions<unknown>
>();

// Any other free genome is inferred, given or passed on.
expectTypeOf(cmaEs({ representation: points })).toEqualTypeOf<
  a.Algorithm<Point, number, a.CmaEsState<number, Point>>
>();
expectTypeOf(differentialEvolution<number, Point>({ representation: points })).toEqualTypeOf<
  a.Algorithm<Point>
>();
a.run(particleSwarm({ representation: a.record({ x: a.real({ min: 0, max: 1 }) }) }), {
  minimize: ({ x }) => x,
});
expectTypeOf([{ representation: points }].map(differentialEvolution)).toEqualTypeOf<
  a.Algorithm<Point>[]
>();
export const passOn = <F, G extends a.FreeGenome>(
  given: a.CmaEsOptions<F, G>,
): a.Algorithm<G, F, a.CmaEsState<F, G>> => cmaEs(given);

// @ts-expect-error It would repeat and lose elements.
cmaEs({ representation: a.permutation(3) });
// @ts-expect-error It takes only arrays of numbers.
evolutionStrategy({ representation: points });
