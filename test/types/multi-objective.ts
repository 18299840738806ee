import {
  constrainedPareto,
  moead,
  nsga2,
  pareto,
  permutation,
  reals,
  run,
  twoPointCrossover,
  withArchive,
} from 'allele';

const representation = reals({ length: 2, min: 0, max: 1 });
const goal = pareto(['minimize', 'maximize']);

const { front } = run(nsga2({ representation, goal }), { fitness: ([x, y]) => [x, y] });
front[0].fitness satisfies readonly [number, number];

// @ts-expect-error: three objectives for a goal of two
run(nsga2({ representation, goal }), { fitness: ([x, y]) => [x, y, x] });
// @ts-expect-error: one number for a goal of two
run(moead({ representation, goal }), { fitness: ([x]) => x });
// @ts-expect-error: minimize takes one objective
run(nsga2({ representation, goal }), { minimize: ([x]) => x });
// @ts-expect-error: the goal is required
nsga2({ representation });
// @ts-expect-error: the crossover breaks permutations
nsga2({ representation: permutation(5), goal, crossover: twoPointCrossover() });

const constrained = nsga2({ representation, goal: constrainedPareto(['minimize', 'maximize']) });
const result = run(withArchive(constrained), {
  fitness: ([x, y]) => ({ value: [x, y], violation: x - y }),
});
result.front[0].fitness.value satisfies readonly [number, number];
// @ts-expect-error: the violation is missing
run(constrained, { fitness: ([x, y]) => [x, y] });
