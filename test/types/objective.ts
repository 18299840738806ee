import * as a from 'allele';
import { expectTypeOf } from 'vitest';

const representation = a.bits(5);
type Bits = readonly number[];

// @ts-expect-error There is no objective.
a.evolve({ representation, populationSize: 10 });

// @ts-expect-error The option is misspelt.
a.evolve({ representation, minimize: (genome) => genome[0], populationsize: 10 });

// Options of a declared type may have their objective or not, so the run checks.
declare const declared: a.EvolveOptions<Bits>;
expectTypeOf(a.evolve(declared)).toEqualTypeOf<a.Result<Bits>>();
expectTypeOf(a.evolve<Bits>({ ...declared, seed: 1 })).toEqualTypeOf<a.Result<Bits>>();
declare const either:
  { minimize: (genome: Bits) => number } | { maximize: (genome: Bits) => number };
a.evolve({ representation, ...either });
declare const name: 'minimize' | 'maximize';
a.evolve({ representation, [name]: (genome: Bits) => genome[0] });
export const generic = <G, F>(options: a.EvolveOptions<G, F>): a.Result<G, F> => a.evolve(options);
export const bounded = <O extends a.EvolveOptions<Bits>>(options: O): a.Result<Bits> =>
  a.evolve(options);
export const mapped: a.Result<Bits>[] = [declared].map(a.evolve);
declare const untyped: ReturnType<typeof JSON.parse>;
expectTypeOf(a.evolve({ representation, minimize: untyped }).best.fitness).toBeNumber();
a.evolve(untyped);

const withData = a.evolve({
  representation,
  maximize: (genome) => ({ fitness: genome[0], data: { text: genome.join('') } }),
  stop: { target: 1, tolerance: 0.1 },
});
expectTypeOf(withData.best.fitness).toBeNumber();
expectTypeOf(withData.best.data).toEqualTypeOf<{ text: string }>();
expectTypeOf(withData.population[0].data.text).toBeString();

const constrained = a.evolve({
  representation,
  goal: a.feasibleFirst(a.minimizing),
  fitness: (genome) => ({ fitness: { value: genome[0], violation: 0 }, data: genome.length }),
});
expectTypeOf(constrained.best.data).toBeNumber();

a.evolve({ representation, maximize: (genome) => genome[0], initial: withData.population });

// @ts-expect-error There is no objective.
a.run(a.geneticAlgorithm({ representation }), { seed: 1 });
// @ts-expect-error There is no objective.
void a.evolveAsync({ representation });
// @ts-expect-error There is no objective.
a.iterate(a.geneticAlgorithm({ representation }), {});

const ran = a.run(a.geneticAlgorithm({ representation }), {
  minimize: (genome) => ({ fitness: genome[0], data: `${genome}` }),
});
expectTypeOf(ran.best.data).toBeString();
const awaited = await a.evolveAsync({
  representation,
  minimize: async (genome) => ({ fitness: genome[0], data: `${genome}` }),
});
expectTypeOf(awaited.best.data).toBeString();
declare const evaluator: a.Evaluator<Bits>;
expectTypeOf(await a.evolveAsync({ representation, minimize: evaluator })).toEqualTypeOf<
  a.Result<Bits>
>();
export const anyAlgorithm = <G, F, S extends a.AlgorithmState<G, F>>(
  algorithm: a.Algorithm<G, F, S>,
  options: a.RunAsyncOptions<G, F, S>,
): Promise<a.Result<G, F, S>> => a.runAsync(algorithm, options);

const front = a.run(a.nsga2({ representation, goal: a.pareto(['minimize', 'maximize']) }), {
  fitness: (genome) => ({ fitness: [genome[0], genome[1]], data: genome.length }),
}).front;
expectTypeOf(front[0].fitness).toEqualTypeOf<readonly [number, number]>();
expectTypeOf(front[0].data).toBeNumber();

const goal = a.pareto(['minimize', 'maximize']);
a.evolve({ representation, goal, fitness: (genome) => [genome[0], genome[1]] });
void a.evolveAsync({ representation, goal, fitness: async (genome) => [genome[0], genome[1]] });
void a.runAsync(a.nsga2({ representation, goal }), {
  fitness: async (genome) => [genome[0], genome[1]],
});
a.evolve({ representation, minimize: a.cachedFitness((genome) => genome[0]) });
