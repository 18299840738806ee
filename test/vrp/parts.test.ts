import * as a from 'allele';
import { plotRoutes } from 'allele/plot';
import { checkCrossover, checkMutation, randomArbitrary } from 'allele/testing';
import {
  routeExchangeCrossover,
  routePlans,
  routeSearchMutation,
  ruinAndRecreateMutation,
} from 'allele/vrp';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runToEnd } from '../../src/core/pause';
import { construct } from '../../src/vrp/search/construction';
import { Mover } from '../../src/vrp/search/mover';
import { swapStar } from '../../src/vrp/search/moves/swap-star';
import { checkedCost, stopsOf } from './checker';
import { mixedProblem, mixedProblems } from './problems';
import { workspaceFor } from './workspace';

it.each([0, 1, 2, 3, 7, 12, 20, 30])('has operators that keep the laws with %d stops', (stops) => {
  const representation = routePlans(mixedProblem(stops, stops));
  const options = { representation, runs: 3 };
  checkCrossover(routeExchangeCrossover({ representation }), options);
  checkMutation(ruinAndRecreateMutation({ representation }), options);
  const invariant = (child, [parent]) => {
    const [after, before] = [child, parent].map(representation.fitness);
    return before.violation > 0 || (!after.violation && after.value <= before.value + 1e-9);
  };
  checkMutation(routeSearchMutation({ representation }), { ...options, invariant });
});

it('keeps accounts that equal those of a fresh start, through steps that stand and steps that are undone', () => {
  const check = (problem, random) => {
    const [workspace, fresh] = [workspaceFor(problem), workspaceFor(problem)];
    const prices = { load: 0.7, time: 0.3 };
    const accounts = ({ routes }) => [routes.cost, routes.excessLoad(), routes.excessTime()];
    const { routes } = workspace;
    runToEnd(construct(workspace, prices, random, () => false));
    for (let step = 0; step < 30; step++) {
      const before = routes.cost + routes.penalty();
      if (step % 10) workspace.ruinAndRecreate.step(random, before + 5);
      else runToEnd(workspace.search.descend(random, () => false));
      expect(routes.cost + routes.penalty()).toBeLessThan(before + (step % 10 ? 5 : 1e-6));
      fresh.load(routes.plan(), prices);
      expect(accounts(workspace)).toEqual(accounts(fresh).map((value) => expect.closeTo(value, 6)));
    }
    expect(checkedCost(problem, routes.plan())).toEqual(
      routes.penalty() > 1e-7 ? Infinity : expect.closeTo(routes.cost, 6),
    );
  };
  fc.assert(fc.property(mixedProblems(4, 25), randomArbitrary(), check), { numRuns: 60 });
});

it('splits an order as cheaply as the best of all cuttings', () => {
  const cuttings = (order, kinds) =>
    order.length
      ? order.flatMap((_, at) =>
          cuttings(order.slice(at + 1), kinds).flatMap((rest) =>
            kinds.map((_, vehicle) => [{ vehicle, stops: order.slice(0, at + 1) }, ...rest]),
          ),
        )
      : [[]];
  const check = (given, isPlain, random) => {
    const plain = {
      windows: undefined,
      vehicles: [{ capacity: 12, fixedCost: 9, end: 1, count: 3 }],
    };
    const vehicles = given.vehicles
      .slice(0, 2)
      .map((kind) => ({ ...kind, totalCapacity: undefined }));
    const problem = { ...given, vehicles, skipCosts: undefined, ...(isPlain && plain) };
    const order = random.shuffle(stopsOf(problem));
    const least = Math.min(
      ...cuttings(order, problem.vehicles).map((plan) => checkedCost(problem, plan)),
    );
    const { split, validate } = routePlans(problem);
    expect(validate(split(order))).toBeUndefined();
    if (least === Infinity) return;
    expect(split(order).flatMap(({ stops }) => stops)).toEqual(order);
    expect(checkedCost(problem, split(order))).toBeCloseTo(least, 6);
  };
  fc.assert(fc.property(mixedProblems(1, 5), fc.boolean(), randomArbitrary(), check));
});

it('exchanges two stops by SWAP* that each belong at the far end of the other route', () => {
  const points = [
    [0, 0],
    [-50, 10],
    [-50, 20],
    [51, 25],
    [-51, 25],
    [50, 10],
    [50, 20],
  ];
  const { routes } = workspaceFor({
    points,
    demands: points.map((_, i) => +(i > 0)),
    vehicles: [{ capacity: 3 }],
  });
  routes.load([
    { vehicle: 0, stops: [3, 1, 2] },
    { vehicle: 0, stops: [4, 5, 6] },
  ]);
  const mover = new Mover(routes);
  mover.reset();
  expect(swapStar(mover, 0, 1)).toBe(true);
  expect(
    routes
      .plan()
      .map(({ stops }) => stops)
      .sort(),
  ).toEqual([
    [1, 2, 4],
    [5, 6, 3],
  ]);
});

it('composes with the engine, on plans and on permutations', () => {
  const problem = { ...mixedProblem(3, 6), skipCosts: undefined };
  const representation = routePlans(problem);
  const { goal, fitness, split } = representation;
  const options = { goal, populationSize: 20, stop: { generations: 15 }, seed: 1 };
  const mutation = a.chain(
    ruinAndRecreateMutation({ representation }),
    routeSearchMutation({ representation }),
  );
  const direct = a.evolve({ ...options, representation, fitness, mutation }).best;
  const cut = a.optimize({
    goal,
    representation: a.permutation(stopsOf(problem)),
    fitness: (order) => fitness(split(order)),
    stop: { evaluations: 1500 },
    seed: 1,
  }).best;
  expect(checkedCost(problem, direct.genome)).toBeCloseTo(cut.fitness.value, 6);
  expect(() => fitness([])).toThrow(
    'fitness: the plan must be routes that serve every stop, but 2 is missing',
  );
  expect(() => split([2, 2])).toThrow('split: the order must be a list of stops');
});

it('draws each route in its own colour, with no leg home for an open one', () => {
  const problem = {
    name: '<x>',
    points: [
      [0, 0],
      [1, 3],
      [2, 3],
      [-4, 0],
      [5, 5],
    ],
    vehicles: [{}, { end: null }],
  };
  const svg = plotRoutes(problem, [
    { vehicle: 0, stops: [1, 2] },
    { vehicle: 1, stops: [3] },
  ]);
  expect(new Set(svg.match(/hsl\(\d+/g)).size).toBe(2);
  expect(
    [...svg.matchAll(/d="([^"]*)"[^>]*opacity/g)].map(([, path]) => path.match(/M/g)!.length),
  ).toEqual([2, 1]);
  expect(svg).toContain('&lt;x&gt;');
  expect(() => plotRoutes({ distances: [[0]] }, [])).toThrow('one with points or places');
});
