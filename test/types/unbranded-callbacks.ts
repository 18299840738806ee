// Named callbacks that take a plain array, in parts that work on a permutation.
import * as a from 'allele';
import { expectTypeOf } from 'vitest';

type Order = readonly number[];

const representation = a.permutation(5);
const minimize = (order: Order): number => order.length;
const delta = (order: Order, i: number, j: number): number => order.length + i - j;
const feasible = (order: Order): boolean => order.length > 0;
const distance = (x: Order, y: Order): number => x.length - y.length;
const key = (order: Order): string => order.join();
const errors = ({ genome }: a.Individual<Order>): Order => genome;
const problem = { representation, minimize };

const descent = a.descent({ representation, neighbourhood: a.swapNeighbourhood({ delta }) });
expectTypeOf(a.run(descent, { minimize }).best.genome).toEqualTypeOf<a.Permutation>();
a.tabuSearch({ representation, neighbourhood: a.insertionNeighbourhood({ delta }) });
a.simulatedAnnealing({ neighbourhood: a.inversionNeighbourhood({ delta }), representation });
a.sampledDescent({
  representation,
  neighbourhoods: [a.swapNeighbourhood({ delta }), a.inversionNeighbourhood()],
});
a.iteratedLocalSearch({
  representation,
  perturbation: a.retryMutation(a.swapMutation(), { feasible }),
  search: a.descent({ neighbourhood: a.swapNeighbourhood({ delta }) }),
});
a.grasp({
  representation,
  construct: representation.create,
  distance,
  relinking: a.pathRelinking({ path: a.swapPath({ delta }) }),
});
a.operatorSwarm({
  representation,
  search: a.descent({ neighbourhood: a.swapNeighbourhood({ delta }) }),
  relinking: a.pathRelinking({ path: a.adjacentSwapPath({ delta }) }),
});
a.evolve({
  ...problem,
  initial: a.retryStart({ feasible }),
  selection: a.doubleTournament({ complexity: minimize }),
  crossover: a.retryCrossover(a.orderCrossover(), { feasible }),
  mutation: a.chain(a.retryMutation(a.swapMutation(), { feasible }), a.inversionMutation()),
  replacement: a.withoutDuplicates(a.elitist(), { key }),
});
a.evolve({
  ...problem,
  selection: a.lexicaseSelection({ errors }),
  crossover: a.gatedCrossover(a.orderCrossover(), { feasible, fallback: a.cycleCrossover() }),
  mutation: a.localSearchMutation({
    fitness: minimize,
    search: a.descent({ neighbourhood: a.swapNeighbourhood({ delta }) }),
  }),
  replacement: a.clearing({ distance, radius: 1 }),
});

// A neighbourhood in a variable suits both a permutation and a plain array.
const swaps = a.swapNeighbourhood({ delta });
const tabu = a.tabuSearch({ representation, neighbourhood: swaps });
expectTypeOf(a.run(tabu, { minimize }).best.genome).toEqualTypeOf<a.Permutation>();
expectTypeOf(a.descent({ neighbourhood: swaps })).toEqualTypeOf<a.LocalSearch<Order>>();
expectTypeOf(swaps([0, 1], { random: a.createRandom(1) })).toEqualTypeOf<
  ReturnType<a.Neighbourhood<Order>>
>();
[swaps].push(a.bitFlipNeighbourhood());
[a.swapNeighbourhood, a.insertionNeighbourhood].map((make) => make({ delta }));

// With no place of use, the callback gives the genome's type.
const retried = a.retryMutation(a.swapMutation(), { feasible });
expectTypeOf(retried).toEqualTypeOf<a.Mutation<Order>>();

const letters = a.permutation(['x', 'y']);
// @ts-expect-error The delta takes numbers.
a.descent({ representation: letters, neighbourhood: a.swapNeighbourhood({ delta }) });
// @ts-expect-error The delta takes numbers.
a.descent({ representation: letters, neighbourhood: swaps });
// @ts-expect-error It would repeat and lose elements.
a.descent({ representation, neighbourhood: a.bitFlipNeighbourhood() });
// @ts-expect-error It would repeat and lose elements.
a.evolve({ ...problem, crossover: a.retryCrossover(a.uniformCrossover(), { feasible }) });
// @ts-expect-error It would repeat and lose elements.
a.evolve({ ...problem, mutation: a.retryMutation(a.creepMutation(), { feasible }) });
const mixing = { feasible, fallback: a.uniformCrossover() };
// @ts-expect-error The fallback would repeat and lose elements.
a.evolve({ ...problem, crossover: a.gatedCrossover(a.orderCrossover(), mixing) });
