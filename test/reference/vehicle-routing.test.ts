import { formatVrplibSolution, parseVrplibSolution, routePlans, solveVrp } from 'allele/vrp';
import { expect, it } from 'vitest';
import { instancesOf } from '../bench/vrp/instances';
import { checkedCost } from '../vrp/checker';

it.each(instancesOf())(
  'measures the best known solution of $name to its cost',
  ({ problem, routes, best }) => {
    const { cost, feasible } = routePlans(problem).measure(routes);
    // The file of PR11A rounds each of its 400 legs to a thousandth.
    const stated = expect.closeTo(best, problem.rounding === 'none' ? 1 : 6);
    expect([checkedCost(problem, routes), cost, feasible]).toEqual([stated, stated, true]);
    expect(parseVrplibSolution(formatVrplibSolution({ routes }, problem), problem).routes).toEqual(
      routes,
    );
  },
);

it.each(instancesOf(/n101-|C204/))('solves $name to within 1% by default', ({ problem, best }) => {
  expect(checkedCost(problem, solveVrp(problem, { seed: 1 }).routes)).toBeLessThan(1.01 * best);
});
