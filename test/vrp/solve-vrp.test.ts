import { parseCheckpoint, stringifyCheckpoint } from 'allele';
import { solveVrp, solveVrpAsync } from 'allele/vrp';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bruteForce, checkedCost, drive, loadOf } from './checker';
import { mixedProblem, mixedProblems } from './problems';

/** The result, or undefined if some stop cannot be served. */
function solved(problem, options) {
  try {
    return solveVrp(problem, { seed: 1, ...options });
  } catch (error) {
    if (!error.stops) throw error;
  }
}

function expectTrue(problem, { routes, cost, feasible }) {
  expect(checkedCost(problem, routes)).toEqual(feasible ? expect.closeTo(cost, 6) : Infinity);
  for (const route of routes) {
    const { arrivals, finish, isOnTime } = drive(problem, route, route.departure);
    expect([...route.arrivals, route.finish, route.load]).toEqual(
      [...arrivals, finish, loadOf(problem, route.stops)].map((x) => expect.closeTo(x, 6)),
    );
    expect(route.broken.some(({ rule }) => rule === 'window' || rule === 'shift')).toBe(!isOnTime);
  }
}

it('passes the checker on small problems with every feature, and nearly always equals brute force', () => {
  let misses = 0;
  const check = (problem) => {
    const [result, least] = [solved(problem, { generations: 12 }), bruteForce(problem)];
    if (!result) return void expect(least).toBe(Infinity);
    expectTrue(problem, result);
    if (least < Infinity && !(result.feasible && result.cost < least + 1e-6)) misses++;
  };
  fc.assert(fc.property(mixedProblems(1, 5), check), { numRuns: 100 });
  expect(misses).toBeLessThanOrEqual(2);
});

it('passes it on larger ones, even with no time', () => {
  const check = (problem, options) => {
    const result = solved(problem, options);
    if (result) expectTrue(problem, result);
  };
  fc.assert(
    fc.property(mixedProblems(20, 40), fc.constantFrom({ generations: 2 }, { seconds: 0 }), check),
    { numRuns: 30 },
  );
});

const line = { points: [0, 10, 20, 30].map((x) => [x, 0]) };

it('leaves late to spare waiting, and ends an open route at its last stop', () => {
  const windows = [null, [50, 60], [100, 200], null];
  const { routes, skipped, cost } = solveVrp(
    {
      ...line,
      windows,
      serviceTimes: [0, 5, 5, 5],
      skipCosts: [null, null, null, 9],
      vehicles: [{ end: null, fixedCost: 7 }],
    },
    { generations: 5 },
  );
  expect(routes).toEqual([
    {
      vehicle: 0,
      stops: [1, 2],
      load: 0,
      distance: 20,
      cost: 27,
      departure: 50,
      arrivals: [60, 75],
      finish: 105,
      broken: [],
    },
  ]);
  expect([skipped, cost]).toEqual([[3], 36]);
});

it.each([
  [
    { demands: [0, 4, 4, 4], vehicles: [{ count: 1, capacity: 10 }] },
    { rule: 'capacity', by: 2 },
  ],
  [
    { demands: [0, 4, 4, 4], vehicles: [{ totalCapacity: 9 }] },
    { rule: 'totalCapacity', by: 3 },
  ],
  [
    { serviceTimes: [0, 5, 5, 5], vehicles: [{ count: 1, shift: [0, 70] }] },
    { rule: 'shift', by: 5 },
  ],
  [
    { serviceTimes: [0, 5, 5, 5], vehicles: [{ count: 1, maxDuration: 71 }] },
    { rule: 'maxDuration', by: 4 },
  ],
  [
    {
      serviceTimes: [0, 5, 0, 0],
      windows: [null, [0, 10], [0, 22], null],
      vehicles: [{ count: 1 }],
    },
    { rule: 'window', by: 3, stop: 2 },
  ],
])('says which rule is broken if nothing is feasible, case %#', (rules, breach) => {
  const { feasible, routes } = solveVrp({ ...line, ...rules }, { generations: 10, seed: 1 });
  expect([feasible, routes.flatMap(({ broken }) => broken)]).toEqual([false, [breach]]);
});

it('names the stops that no vehicle can serve, unless there is a quicker way round', () => {
  const problem = {
    ...line,
    demands: [0, 1, 9, 1],
    windows: [null, null, null, [0, 25]],
    vehicles: [{ capacity: 5 }],
  };
  expect(() => solveVrp(problem)).toThrow(
    'no vehicle can serve location 2 (its demand of 9 is too large), location 3 (it is reached at 30 at the earliest',
  );
  const durations = [
    [0, 1, 1, 30],
    [1, 0, 1, 1],
    [1, 1, 0, 1],
    [1, 1, 1, 0],
  ];
  const { feasible, skipped } = solveVrp(
    { ...problem, durations, skipCosts: [null, null, 500, null] },
    { generations: 5 },
  );
  expect([feasible, skipped]).toEqual([true, [2]]);
});

it('fills a vehicle exactly with decimals, keeps a window in epoch seconds, and takes a problem with no stop', () => {
  expect(
    solveVrp(
      { ...line, demands: [0, 0.1, 0.2, 0.3], vehicles: [{ count: 1, capacity: 0.6 }] },
      { generations: 2 },
    ).feasible,
  ).toBe(true);
  const now = 1.8e9;
  const late = { ...line, windows: [[now, now + 99], null, null, [now, now + 29.9]] };
  expect(() => solveVrp(late)).toThrow('location 3');
  expect(solveVrp({ points: [[0, 0]] })).toMatchObject({ routes: [], cost: 0, feasible: true });
});

it('serves a distant group that pays only as a whole, with the one large vehicle', () => {
  const points = [[0, 0], ...Array.from({ length: 8 }, () => [100, 0])];
  const vehicles = [{ capacity: 1 }, { capacity: 8, count: 1, fixedCost: 20 }];
  const problem = {
    points,
    demands: points.map((_, i) => +(i > 0)),
    skipCosts: points.map(() => 30),
    vehicles,
  };
  expect(solveVrp(problem, { generations: 10, seed: 1 }).cost).toBe(220);
});

const problem = mixedProblem(3, 12);

it('resumes from text at any generation, and runs asynchronously, to the result of an unbroken run', async () => {
  const saved = [];
  const options = { generations: 60, seed: 1 };
  const whole = solveVrp(problem, {
    ...options,
    onGeneration: ({ checkpoint }) => saved.push(stringifyCheckpoint(checkpoint)),
  });
  expect(whole.checkpoint!.state.population.length).toBeGreaterThan(3);
  for (const at of [31, 56]) {
    const rest = await solveVrpAsync(problem, { ...options, resume: parseCheckpoint(saved[at]) });
    expect([rest.routes, rest.checkpoint!.state]).toEqual([whole.routes, whole.checkpoint!.state]);
  }
  expect(() => solveVrp(line, { resume: whole.checkpoint })).toThrow(
    "solveVrp: the checkpoint's plans must be",
  );
});

it('starts from given routes, and obeys a target and a signal', async () => {
  const good = solveVrp(problem, { generations: 20, seed: 1 });
  expect(solveVrp(problem, { start: good.routes, generations: 0 }).cost).toBeLessThanOrEqual(
    good.cost + 1e-9,
  );
  expect(solveVrp(line, { start: [{ vehicle: 0, stops: [2] }], generations: 0 }).cost).toBe(60);
  expect(solveVrp(problem, { target: 2 * good.cost }).stopReason).toBe('target');
  const controller = new AbortController();
  const onGeneration = ({ generation }) => generation === 2 && controller.abort();
  expect(await solveVrpAsync(problem, { onGeneration, signal: controller.signal })).toMatchObject({
    stopReason: 'aborted',
    generations: 2,
  });
});

it.each([
  [{ demands: [1, 2, 3] }, 'demands must be an array of 4, one for each location'],
  [{ demands: [1, 2, 3, 4] }, 'demands[0] must be 0, since that is a depot, got 1'],
  [{ demands: [0, 2, NaN, 4] }, 'demands[2] must be a finite number'],
  [
    { windows: [null, [5, 3], null, null] },
    'windows[1] must be [from, to], with 0 ≤ from ≤ to, got [5,3]',
  ],
  [{ vehicles: [{ capacty: 3 }] }, /vehicles\[0\]: each option .* got "capacty"/],
  [{ vehicles: [{ end: 4 }] }, 'vehicles[0].end must be a whole number from 0 to 3, got 4'],
  [{ vehicles: [{ count: 0 }] }, 'vehicles must be at least one vehicle'],
  [{ points: undefined }, 'distances must be a matrix, unless points or places are given'],
  [
    {
      points: undefined,
      distances: [
        [0, 1],
        [-1, 0],
      ],
    },
    'distances[1][0] must be a finite number',
  ],
  [{ durations: [[0]] }, 'durations must be 4 rows'],
  [{ capacity: 5 }, /the problem: each option .* got "capacity"/],
])('refuses a bad problem, case %#', (change, message) =>
  expect(() => solveVrp({ ...line, ...change })).toThrow(message),
);

it('goes on from its best plan when a short run is resumed', () => {
  const large = mixedProblem(3, 30);
  const first = solveVrp(large, { generations: 1, seed: 1 });
  const more = solveVrp(large, { generations: 2, resume: first.checkpoint });
  expect(more.checkpoint!.state.pupil.isChild).toBe(true);
  expect(more.checkpoint!.state.pupil.best.fitness.value).toBeLessThanOrEqual(first.cost + 1e-9);
});
