import * as a from 'allele';
import { queueEvaluator } from 'allele/bullmq';
import { Cluster, Redis } from 'ioredis';
import { expectTypeOf } from 'vitest';

const representation = a.permutation(['x', 'y']);
const maximize = (order: readonly string[]): number => order.length;

// A local search written inline, with a named fitness function.
const annealed = a.run(
  a.simulatedAnnealing({ representation, neighbourhood: a.swapNeighbourhood() }),
  { maximize },
);
expectTypeOf(annealed.best).toEqualTypeOf<a.Individual<a.Permutation<string>, number>>();
const awaited = await a.runAsync(
  a.tabuSearch({ representation, neighbourhood: a.swapNeighbourhood() }),
  { maximize },
);
expectTypeOf(awaited.best.genome).toEqualTypeOf<a.Permutation<string>>();
a.iterate(a.descent({ representation, neighbourhood: a.swapNeighbourhood() }), { maximize });
a.run(a.descent({ representation, neighbourhood: a.swapNeighbourhood() }), {
  maximize: (order) => order[0].length,
});

a.run(a.descent({ representation: a.bits(2), neighbourhood: a.bitFlipNeighbourhood() }), {
  // @ts-expect-error The fitness takes another genome.
  maximize,
});

// A stored checkpoint needs no type arguments.
a.evolve({ representation, maximize, resume: a.parseCheckpoint('') });

// With eager, askTell gives one genome at a time.
const steady = a.steadyStateAlgorithm({ representation });
const trial = a.askTell(steady, { goal: a.maximizing, eager: true }).ask();
expectTypeOf(trial?.genome).toEqualTypeOf<a.Permutation<string> | undefined>();
expectTypeOf(a.askTell(steady, { goal: a.maximizing }).ask()).toEqualTypeOf<
  readonly a.Permutation<string>[]
>();
await a.evolveAsync({ representation, maximize, eager: true });
// @ts-expect-error A synchronous run has no slots to keep busy.
a.run(steady, { maximize, eager: true });

queueEvaluator({ connection: new Redis(), queue: 'typed' });
queueEvaluator({ connection: new Cluster([]), queue: 'typed' });
