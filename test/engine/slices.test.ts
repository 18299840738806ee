// Every algorithm and solver, resumed through stored text in random slices with growing limits.
import * as a from 'allele';
import { fitFormula } from 'allele/gp';
import { solveTsp, tourLength } from 'allele/tsp';
import { solveVrp } from 'allele/vrp';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withClock } from '../support/clock';
import { randomPoints } from '../support/tours';
import { checkedCost } from '../vrp/checker';
import { mixedProblem } from '../vrp/problems';
import { archived, bounded, bowl, bowls, featured, runs } from './programs/runs.js';

const numRuns = Number(process.env.ALLELE_SLICES ?? 0);
const stored = (checkpoint) => checkpoint && a.parseCheckpoint(a.stringifyCheckpoint(checkpoint));
const sometimes = (arbitrary) => fc.option(arbitrary, { freq: 2, nil: undefined });
const between = (min, max) => fc.noBias(fc.integer({ min, max }));

const jumps = fc.dictionary(between(0, 60).map(String), fc.constantFrom(-5000, -3, 7, 5000), {
  maxKeys: 2,
});

const { representation } = archived;
const two = { representation, goal: a.pareto(['minimize', 'minimize']) };
const auto = (name, options, objective, score) => ({
  name: `autoAlgorithm ${name}`,
  make: () => a.autoAlgorithm(options),
  objective,
  score,
});
const nested = [
  auto('on reals', { representation }, 'minimize', bowl),
  auto('with rules', { representation, goal: a.feasibleFirst(a.minimizing) }, 'fitness', bounded),
  auto('on a front', two, 'fitness', bowls),
  {
    name: 'islands of wrapped searches',
    make: () =>
      a.islandModel({
        islands: [
          a.withRestarts(a.cmaEs({ representation }), { stagnation: 3 }),
          a.autoAlgorithm({ representation }),
        ],
        interval: 2,
      }),
    objective: 'minimize',
    score: bowl,
  },
  {
    name: 'an archive round restarts',
    make: () =>
      a.withArchive(
        a.withRestarts(a.moead({ ...two, populationSize: 6 }), { when: ({ age }) => age > 2 }),
      ),
    objective: 'fitness',
    score: bowls,
  },
  {
    name: 'restarts round an archive',
    make: () => a.withRestarts(a.mapElites({ ...archived, offspringSize: 8 }), { stagnation: 9 }),
    objective: 'fitness',
    score: featured,
  },
  {
    name: 'a walk by deltas',
    make: () =>
      a.simulatedAnnealing({
        representation: a.bits(16),
        neighbourhood: a.bitFlipNeighbourhood({ delta: (bits, i) => 1 - 2 * bits[i] }),
      }),
    objective: 'maximize',
    score: (bits) => bits.reduce((sum, bit) => sum + bit),
  },
];

/** Each change of the data makes every fitness worse by this much, so that a stale one is plain to see. */
const STEP = 1000;
const shifted = (fitness, by) =>
  typeof fitness === 'number'
    ? fitness + by
    : Array.isArray(fitness)
      ? fitness.map((value) => value + by)
      : { ...fitness, value: fitness.value + by };
const valuesOf = (fitness) => [fitness.value ?? fitness].flat();
const hasFailed = (fitness) => valuesOf(fitness).some(Number.isNaN);

/** The fitnesses that a state holds without a genome, at any depth. */
function looseFigures(state) {
  const { record, baseline, ideal, parts = [], particles = [], inner, islands = [] } = state ?? {};
  const own = [record, baseline, ideal, ...parts.map(({ best }) => best)];
  const deeper = [inner, ...islands.map((island) => island.state)].filter(Boolean);
  return [...own, ...particles.map(({ fitness }) => fitness), ...deeper.flatMap(looseFigures)]
    .filter((figure) => figure !== undefined)
    .flatMap(valuesOf)
    .filter(Number.isFinite);
}

const slice = fc.record({
  limit: fc.oneof(
    between(0, 3).map((generations) => ({ generations })),
    between(1, 150).map((evaluations) => ({ evaluations })),
    between(1, 40).map((milliseconds) => ({ seconds: milliseconds / 1000 })),
  ),
  driver: fc.constantFrom('run', 'runAsync', 'eager'),
  changesData: fc.boolean(),
  outage: sometimes(fc.record({ from: fc.constantFrom(0, 0, 1, 4), calls: between(1, 40) })),
  jumps,
});

describe.each([...runs, ...nested])('$name', ({ make, objective, score }) => {
  const sign = objective === 'maximize' ? -1 : 1;
  const goal = make().goal ?? (sign < 0 ? a.maximizing : a.minimizing);

  function play(resume, limits, shift, { driver = 'run', outage = undefined, jumps = {} }) {
    let calls = 0;
    let isProbed = false;
    const scoring = (genome) => {
      isProbed ||= genome === (options.resume?.unsavedBest ?? options.resume?.best)?.genome;
      const at = calls++ - (outage?.from ?? 0);
      if (!outage || at < 0 || at >= outage.calls) return shifted(score(genome), shift);
      if (driver === 'run') return NaN;
      throw new Error('the service is down');
    };
    const options = { [objective]: scoring, seed: 1, stop: limits, resume: stored(resume) };
    const eager = driver === 'eager' && !!make().stream;
    return withClock(0.25, jumps, async () => ({
      ...(driver === 'run'
        ? a.run(make(), options)
        : await a.runAsync(make(), { ...options, failure: 'rankLast', eager, concurrency: 3 })),
      calls,
      isProbed,
    }));
  }

  function expectFresh({ best, front, population, state }, shift) {
    for (const { genome, fitness } of [best, ...front, ...population])
      if (!hasFailed(fitness)) expect(fitness).toEqual(shifted(score(genome), shift));
    for (const figure of looseFigures(state))
      expect(Math.abs(figure - shift)).toBeLessThan(STEP / 2);
  }

  function expectNothingLost(saved, { best, state }) {
    expect(goal.compare(best.fitness, saved.best.fitness)).toBeLessThanOrEqual(0);
    const isKept = saved.state.coverage !== undefined && !saved.state.explorers;
    if (isKept) expect(state.qdScore).toBeGreaterThanOrEqual(saved.state.qdScore);
    if (isKept) expect(state.coverage).toBeGreaterThanOrEqual(saved.state.coverage);
  }

  it('goes on through changes, outages and jumps of the clock', async () => {
    const property = fc.asyncProperty(
      fc.array(slice, { minLength: 3, maxLength: 5 }),
      async (all) => {
        let saved = (await play(undefined, { generations: 1 }, 0, {})).checkpoint;
        let shift = 0;
        let isFresh = true;
        for (const each of all) {
          if (each.changesData) shift += sign * STEP;
          const [[rule, more]] = Object.entries(each.limit);
          const limit = saved[rule === 'generations' ? 'generation' : rule] + more;
          const result = await play(saved, { [rule]: limit }, shift, each);
          if (rule === 'evaluations') expect(result.calls).toBeLessThanOrEqual(more);
          // The check waits only for an outage to end, or for a budget that can spare it.
          const isOpen =
            result.checkpoint.openCheck?.probes || result.checkpoint.seconds === saved.seconds;
          const mayWait = each.outage || (rule === 'evaluations' && !result.isProbed);
          if (!(isOpen && mayWait)) expectFresh(result, shift);
          if (!each.changesData && isFresh) expectNothingLost(saved, result);
          isFresh = (isFresh && !each.changesData) || !(isOpen || result.checkpoint.openCheck);
          saved = result.checkpoint;
        }
        const generations = saved.generation + 2;
        const last = await play(saved, { generations }, shift, {});
        expect(last.stopReason === 'finished' ? generations : last.generations).toBe(generations);
        expect(last.checkpoint.openCheck?.stale).toBeUndefined();
        expectFresh(last, shift);
      },
    );
    await fc.assert(property, { numRuns: numRuns || 8 });
  });
});

describe('a solver', () => {
  const solverSlice = fc.record({
    generations: sometimes(between(0, 12)),
    milliseconds: between(1, 150),
    changesData: fc.boolean(),
    jumps,
  });

  /** `solve` gives the result, its cost as reported, and that cost as measured on the data of a version. */
  async function check(solve, { count, mayChange = true, mostGenerations = Infinity }) {
    const slices = fc.array(solverSlice, { minLength: 2, maxLength: 4 });
    const property = fc.asyncProperty(fc.noShrink(fc.nat()), slices, async (seed, all) => {
      let version = 0;
      let before = solve(seed, version, { generations: 1 });
      for (const { generations, milliseconds, changesData, jumps } of all) {
        const resume = stored(before.result.checkpoint);
        const isChanged = changesData && mayChange;
        version += +isChanged;
        const limit =
          generations === undefined
            ? { seconds: resume.seconds + milliseconds / 1000 }
            : { generations: resume.generation + Math.min(generations, mostGenerations) };
        const now = await withClock(0.25, jumps, () => solve(seed, version, { ...limit, resume }));
        expect(now.reported).toEqual(now.measured);
        if (!isChanged && !resume.openCheck) expect(now.isNoWorse(resume)).toBe(true);
        if ('generations' in limit && now.result.stopReason !== 'finished')
          expect(now.result.generations).toBe(limit.generations);
        before = now;
      }
    });
    await fc.assert(property, { numRuns: numRuns || count });
  }

  it('of tours goes on, and refuses another instance', async () => {
    const points = randomPoints(60);
    const solve = (seed, _, options) => {
      const size = seed % 2 ? { populationSize: 5 } : {};
      const result = solveTsp(points, { seed, ...size, ...options });
      const isNoWorse = ({ best }) => result.length <= best.fitness;
      return {
        result,
        reported: result.length,
        measured: tourLength(points, result.tour),
        isNoWorse,
      };
    };
    await check(solve, { count: 10, mayChange: false });
    const options = { seed: 1, populationSize: 5, generations: 0, start: 'random' };
    const resume = stored(solveTsp(points, options).checkpoint);
    // Only a later member has this edge, so the first tour measures the same.
    const { cities, population } = resume.state;
    const edgesOf = ({ genome }) =>
      Array.from(genome, (city, i) => [cities[city], cities[genome.at(i - 1)]].sort().join());
    const known = new Set(edgesOf(population[0]));
    const [from, to] = population
      .flatMap(edgesOf)
      .find((edge) => !known.has(edge))
      .split(',');
    const matrix = points.map(([x, y]) => points.map(([u, v]) => Math.hypot(x - u, y - v)));
    matrix[from][to] = matrix[to][from] = 0;
    expect(() => solveTsp(matrix, { resume })).toThrow("the length of the checkpoint's tours");
  });

  it('of routes goes on', async () => {
    const goal = a.feasibleFirst(a.minimizing);
    const solve = (seed, version, options) => {
      const problem = mixedProblem(seed, 3 + (seed % 5));
      problem.skipCosts = [null, null, ...Array(3 + (seed % 5)).fill(500 + version)];
      problem.vehicles = problem.vehicles.map((kind) => ({ ...kind, fixedCost: 10 * version }));
      const result = solveVrp(problem, { seed, ...options });
      const { best, state } = result.checkpoint;
      const feasible = [best, ...state.population].filter(({ fitness }) => !fitness.violation);
      // A renewal that the clock cut short leaves stored members for the next slice.
      const members = result.checkpoint.openCheck ? [] : feasible;
      return {
        result,
        reported: members.map(({ fitness }) => fitness.value),
        measured: members.map(({ genome }) => expect.closeTo(checkedCost(problem, genome), 6)),
        isNoWorse: (saved) => goal.compare(best.fitness, saved.best.fitness) <= 0,
      };
    };
    await check(solve, { count: 10 });
  });

  it('of formulas goes on', async () => {
    const rows = Array.from({ length: 20 }, (_, i) => [1 + (i % 5), 1 + i / 3]);
    const targets = rows.map(([x, y], i) => (x * x) / y + (i % 3) / 10);
    const solve = (seed, version, options) => {
      const inputs = rows.map(([x, y]) => [x, y * 3 ** version]);
      const result = fitFormula({ inputs, targets, seed, maxSize: 12 + version, ...options });
      const errors = result.checkpoint.state.population.map(({ fitness }) => fitness[0]);
      const mean = targets.reduce((sum, y) => sum + y) / targets.length;
      const squares = (of) => targets.reduce((sum, y, i) => sum + (y - of(inputs[i])) ** 2, 0);
      const r2 = 1 - squares(result.predict) / squares(() => mean);
      const isNoWorse = ({ state }) => errors.at(-1) <= state.population.at(-1).fitness[0];
      return { result, reported: result.r2, measured: expect.closeTo(r2, 6), isNoWorse };
    };
    await check(solve, { count: 3, mostGenerations: 2 });
  });
});
