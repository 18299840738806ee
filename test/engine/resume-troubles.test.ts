import * as a from 'allele';
import { zdt } from 'allele/benchmarks';
import { fitFormula } from 'allele/gp';
import { solveVrp } from 'allele/vrp';
import { describe, expect, it, vi } from 'vitest';
import { withClock } from '../support/clock';
import { outcome } from '../support/project';
import { bowl, featured } from './programs/runs.js';

const stored = ({ checkpoint }) => a.parseCheckpoint(a.stringifyCheckpoint(checkpoint));
const representation = a.reals({ length: 3, min: -1, max: 2 });
const range = { min: -1, max: 2, cells: 20 };
const elites = () => a.mapElites({ representation, goal: a.minimizing, features: [range, range] });
const located = (shift) => (x) => ({ value: bowl(x) + shift, features: [x[0], x[1]] });

/** A fitness that throws whenever `isDown` says so of the call's number. */
function failing(score, isDown) {
  let calls = 0;
  return async (genome) => (isDown(calls++) ? Promise.reject(new Error('down')) : score(genome));
}

describe('a budget that is spent in slices of whole generations', () => {
  const twenty = { representation, populationSize: 20 };
  const cases = [
    ['differentialEvolution', a.differentialEvolution(twenty), 20],
    ['particleSwarm', a.particleSwarm(twenty), 20],
    ['cmaEs', a.cmaEs(twenty), 20],
    [
      'evolutionStrategy',
      a.evolutionStrategy({ representation, populationSize: 2, offspringSize: 50 }),
      50,
    ],
    ['steadyStateAlgorithm', a.steadyStateAlgorithm({ ...twenty, offspringSize: 50 }), 50],
    ['treeStructuredParzenEstimator', a.treeStructuredParzenEstimator({ representation }), 2],
  ];

  describe.each(cases)('by %s', (_, algorithm, cost) => {
    it.each([1, 2])('gives the unbroken run, %d generations a slice', (count) => {
      const options = { minimize: vi.fn(bowl), seed: 1 };
      let result = a.run(algorithm, { ...options, stop: { generations: 0 } });
      for (let slice = 1; slice <= 4; slice++) {
        const stop = { evaluations: result.evaluations + count * cost };
        result = a.run(algorithm, { ...options, stop, resume: stored(result) });
        expect(result.generations).toBe(slice * count);
      }
      expect(options.minimize).toHaveBeenCalledTimes(result.evaluations);
      const unbroken = a.run(algorithm, { ...options, stop: { evaluations: result.evaluations } });
      expect(outcome(result)).toEqual(outcome(unbroken));
    });
  });

  const [, algorithm] = cases[0];
  const first = a.run(algorithm, { minimize: bowl, seed: 1, stop: { generations: 2 } });
  const worse = (x) => bowl(x) + 100;

  it.each([
    [40, false],
    [39, true],
    [21, true],
    [60, true],
  ])('with %d calls more, is checked: %s', (more, isChecked) => {
    const stop = { evaluations: 60 + more };
    const { best } = a.run(algorithm, { minimize: worse, stop, resume: stored(first) });
    expect(best.fitness >= 100).toBe(isChecked);
  });

  it('notices later a change that it could not afford to look for', () => {
    const better = (x) => bowl(x) - 100;
    const resume = stored(
      a.run(algorithm, { minimize: better, stop: { evaluations: 80 }, resume: stored(first) }),
    );
    expect(resume.best.fitness).toBe(better(resume.best.genome));
    const { checkpoint } = a.run(algorithm, { minimize: better, stop: { generations: 3 }, resume });
    expect(checkpoint.evaluations).toBeGreaterThan(95);
  });

  it('finds out in the end, though every slice is of one generation', () => {
    let result = first;
    for (let slice = 0; slice < 25; slice++) {
      const stop = { evaluations: result.checkpoint.evaluations + 20 };
      result = a.run(algorithm, { minimize: worse, stop, resume: stored(result) });
    }
    expect(result.best.fitness).toBeGreaterThanOrEqual(100);
  });

  it('finds out in the end that the data behind the same function has changed', () => {
    let shift = 0;
    const options = { minimize: (x) => bowl(x) + shift, seed: 1 };
    let result = a.run(algorithm, { ...options, stop: { evaluations: 100 } });
    shift = 100;
    for (const evaluations of [600, 1100])
      result = a.run(algorithm, { ...options, stop: { evaluations }, resume: result.checkpoint });
    expect(result.best.fitness).toBeGreaterThanOrEqual(100);
  });

  it('makes its generations in an eager run too', async () => {
    const options = {
      minimize: bowl,
      eager: true,
      stop: { evaluations: 80 },
      resume: stored(first),
    };
    expect((await a.runAsync(algorithm, options)).generations).toBe(3);
  });

  it('goes on when many members now fail for good', () => {
    const minimize = (x) => (x[0] > 0.3 ? NaN : worse(x));
    let result = first;
    for (let slice = 0; slice < 12; slice++) {
      const stop = { evaluations: result.checkpoint.evaluations + 30 };
      result = a.run(algorithm, { minimize, stop, resume: stored(result) });
    }
    expect(result.generations).toBeGreaterThan(5);
    expect(result.best.fitness).toBe(minimize(result.best.genome));
  });

  it.each([21, 25, 50])('goes on under noise, in slices of %d', (more) => {
    const random = a.createRandom(1);
    const minimize = (x) => bowl(x) + random.float();
    let result = a.run(algorithm, { minimize, stop: { generations: 1 } });
    for (let slice = 0; slice < 6; slice++) {
      const stop = { evaluations: result.checkpoint.evaluations + more };
      result = a.run(algorithm, { minimize, stop, resume: stored(result) });
      expect(result.population).toHaveLength(20);
    }
    expect(result.generations).toBeGreaterThanOrEqual(6);
  });

  it('renews a large archive over several slices, and then goes on', () => {
    let result = a.run(elites(), { fitness: located(0), seed: 1, stop: { generations: 60 } });
    const { length } = result.population;
    for (let slice = 0; slice < 5; slice++) {
      const stop = { evaluations: result.checkpoint.evaluations + 130 };
      result = a.run(elites(), { fitness: located(100), stop, resume: stored(result) });
      expect(result.population.every(({ fitness }) => fitness.value >= 100)).toBe(true);
      expect(result.state.coverage).toBe(result.population.length / 400);
    }
    expect(result.population.length).toBeGreaterThanOrEqual(length);
    expect(result.generations).toBeGreaterThan(60);
  });
});

describe('a fitness that is down after resuming', () => {
  const archive = a.run(elites(), { fitness: located(0), seed: 1, stop: { generations: 60 } });
  const outages = {
    'one call': (call) => call < 1,
    '200 calls': (call) => call < 200,
    '401 calls': (call) => call < 401,
    'every other call': (call) => call % 2 === 0,
    'two calls of three': (call) => call % 3 < 2,
    'from the second call': (call) => call >= 1 && call < 300,
  };

  describe.each(Object.entries(outages))('for %s', (_, isDown) => {
    it.each([false, true])('costs cmaEs and optimize nothing (eager: %s)', async (eager) => {
      for (const algorithm of [a.cmaEs({ representation }), a.autoAlgorithm({ representation })]) {
        const first = a.run(algorithm, { minimize: bowl, seed: 1, stop: { evaluations: 300 } });
        const resume = stored(first);
        const { best } = await a.runAsync(algorithm, {
          minimize: failing(bowl, isDown),
          failure: 'rankLast',
          stop: { evaluations: 420 },
          resume,
          eager,
        });
        expect(best.fitness).toBeLessThanOrEqual(resume.best.fitness);
      }
    });

    it.each([0, 100])('costs an archive no elite, with the data moved by %d', async (shift) => {
      const { population } = await a.runAsync(elites(), {
        fitness: failing(located(shift), isDown),
        failure: 'rankLast',
        stop: { evaluations: 12_000 },
        resume: stored(archive),
      });
      const cellOf = ({ genome: [x, y] }) =>
        [x, y].map((at) => Math.min(19, Math.floor((at + 1) / 0.15))).join();
      const now = new Map(population.map((member) => [cellOf(member), member.fitness.value]));
      for (const member of archive.population)
        expect(now.get(cellOf(member))).toBeLessThanOrEqual(member.fitness.value + shift);
      expect(Math.min(...now.values())).toBeGreaterThanOrEqual(shift);
    });
  });

  it('is not taken for new data, though it still rejects some genomes by itself', async () => {
    const algorithm = a.cmaEs({ representation, sigma: 0.5 });
    const guarded = (score) => (x) => (x[0] > 0.3 ? 1e3 + x[0] : score(x));
    for (const seed of [1, 2, 3, 4, 5]) {
      const resume = stored(
        a.run(algorithm, { minimize: guarded(bowl), seed, stop: { generations: 8 } }),
      );
      const minimize = guarded(failing(bowl, () => true));
      const options = { minimize, resume, failure: 'rankLast', stop: { evaluations: 300 } };
      expect((await a.runAsync(algorithm, options)).best.fitness).toBe(resume.best.fitness);
    }
  });

  it.each([
    a.geneticAlgorithm({ representation, populationSize: 20 }),
    a.cmaEs({ representation }),
    a.gridSearch({ representation, points: 9, populationSize: 20 }),
  ])('leaves the state of $name as it was', async (algorithm) => {
    const resume = stored(a.run(algorithm, { minimize: bowl, seed: 1, stop: { generations: 3 } }));
    const options = { minimize: failing(bowl, () => true), failure: 'rankLast', resume };
    const { state } = await a.runAsync(algorithm, { ...options, stop: { generations: 20 } });
    expect(state).toEqual(resume.state);
  });

  it('leaves the state as it was where the check is put off, too', () => {
    const algorithm = a.geneticAlgorithm({ representation, populationSize: 20 });
    let isDown = false;
    const minimize = (x) => (isDown ? NaN : bowl(x));
    const first = a.run(algorithm, { minimize, stop: { generations: 3 } });
    isDown = true;
    for (const [resume, more] of [
      [stored(first), 40],
      [first.checkpoint, 250],
    ]) {
      const stop = { evaluations: first.evaluations + more };
      expect(a.run(algorithm, { minimize, resume, stop }).state).toEqual(first.state);
    }
  });

  describe('in a run that goes on from its own checkpoint, and so is not checked', () => {
    const algorithm = a.geneticAlgorithm({ representation, populationSize: 20 });
    function begin() {
      const service = { failing: 0, shift: 0 };
      const minimize = (x) => (service.failing-- > 0 ? NaN : service.shift + Math.round(bowl(x)));
      const go = (stop, resume) => a.run(algorithm, { minimize, seed: 1, stop, resume });
      return { service, go, first: go({ generations: 3 }) };
    }

    it('does not hide a later change of the data', () => {
      const { service, go, first } = begin();
      service.failing = 20;
      let result = go({ evaluations: first.evaluations + 20 }, first.checkpoint);
      service.shift = 100;
      for (let slice = 0; slice < 25; slice++)
        result = go({ evaluations: result.checkpoint.evaluations + 20 }, stored(result));
      expect(result.best.fitness).toBeGreaterThanOrEqual(100);
    });

    it('is forgotten once calls succeed, so that a run that then ends stays ended', () => {
      const { service, go, first } = begin();
      service.failing = 25;
      const stop = { evaluations: 1e6, stagnation: 30 };
      const ended = go(stop, first.checkpoint);
      expect(go(stop, stored(ended)).generations).toBe(ended.generations);
    });

    it('is told from a generation whose genomes all have no fitness', () => {
      const search = a.differentialEvolution({ representation, populationSize: 5 });
      const minimize = (x) => (x.some((value) => value < 0.5) ? NaN : bowl(x));
      for (let seed = 1; seed <= 10; seed++) {
        const until = (generations, resume) =>
          a.run(search, { minimize, seed, resume, stop: { generations, evaluations: 1e6 } });
        let result;
        for (let generations = 1; generations <= 40; generations++)
          result = until(generations, result?.checkpoint);
        expect(outcome(result)).toEqual(outcome(until(40)));
      }
    });
  });

  it('holds a search only so long, since all round it may fail for good', () => {
    const algorithm = a.cmaEs({ representation });
    const resume = stored(a.run(algorithm, { minimize: bowl, seed: 1, stop: { generations: 60 } }));
    const minimize = (x) => (x[0] < 0.5 ? NaN : bowl(x));
    for (const slice of [8000, 500]) {
      let result = { checkpoint: resume };
      for (let evaluations = 500 + slice; evaluations <= 8500; evaluations += slice)
        result = a.run(algorithm, { minimize, resume: stored(result), stop: { evaluations } });
      expect(result.best.fitness).toBeCloseTo(0.25, 2);
    }
  });

  it('does not end a run for good by stagnation', () => {
    const options = { representation, populationSize: 10, seed: 1 };
    const first = a.evolve({ ...options, minimize: bowl, stop: { generations: 1 } });
    const stop = { stagnation: 10 };
    const down = a.evolve({ ...options, minimize: () => NaN, stop, resume: stored(first) });
    const up = a.evolve({ ...options, minimize: bowl, stop, resume: stored(down) });
    expect(up.best.fitness).toBeLessThan(first.best.fitness);
  });

  it('keeps the best of a generation that a limit had cut short', () => {
    const algorithm = a.randomSearch({ representation, populationSize: 50 });
    let calls = 0;
    const first = a.run(algorithm, { minimize: () => -calls++, stop: { evaluations: 70 } });
    const down = a.run(algorithm, {
      minimize: () => NaN,
      stop: { generations: 2 },
      resume: stored(first),
    });
    expect([first.checkpoint.best.fitness, down.best.fitness]).toEqual([-49, -69]);
    expect(stored(down).unsavedBest).toEqual(first.best);
    const met = a.run(algorithm, {
      minimize: () => NaN,
      stop: { target: -69 },
      resume: stored(first),
    });
    expect(met.stopReason).toBe('target');
  });

  it('is told from a genome that now fails for good', () => {
    const options = { representation, populationSize: 10, seed: 1, stop: { generations: 3 } };
    const resume = stored(a.evolve({ ...options, minimize: bowl }));
    const minimize = (x) => (bowl(x) === resume.best.fitness ? NaN : bowl(x));
    const { best } = a.evolve({ ...options, minimize, resume });
    expect(best.fitness).toBeGreaterThan(resume.best.fitness);
  });
});

describe('figures that follow from the fitnesses', () => {
  it('are rebuilt in the parts of optimize', () => {
    const options = { representation, seed: 1, stop: { evaluations: 2000 } };
    const resume = stored(a.optimize({ ...options, minimize: bowl }));
    const minimize = (x) => bowl(x) + 100;
    const { portfolio } = resume.state;
    const ofRelease = {
      ...resume,
      state: { ...resume.state, portfolio: { ...portfolio, leaders: undefined } },
    };
    for (const checkpoint of [resume, ofRelease]) {
      const { parts } = a.optimize({
        ...options,
        minimize,
        resume: checkpoint,
        stop: { generations: 0 },
      });
      expect(parts.map(({ best }) => best)).toEqual(
        resume.state.parts.map(({ best }) => best + 100),
      );
    }
  });

  it.each(['mapElites', 'cmaMae', 'noveltySearch'])('are rebuilt in %s', (name) => {
    const algorithm = a[name]({
      representation,
      goal: a.minimizing,
      features: [range, range],
      populationSize: 20,
    });
    const options = { seed: 1, stop: { generations: 5 } };
    const resume = stored(a.run(algorithm, { ...options, fitness: featured }));
    const fitness = (x) => ({ value: bowl(x) + 100, features: [x[0], 0] });
    const { state, population } = a.run(algorithm, { ...options, fitness, resume });
    expect(state.coverage).toBeLessThanOrEqual(20 / 400);
    expect(state.baseline).toBeGreaterThanOrEqual(
      Math.max(...population.map((one) => one.fitness.value)),
    );
    expect(state.qdScore).toBeGreaterThan(0);
  });

  it.each([a.cmaEs({ representation, restarts: 0 }), a.gridSearch({ representation, points: 13 })])(
    'let $name go on after it had finished',
    (algorithm) => {
      const stop = { generations: Infinity };
      const resume = stored(a.run(algorithm, { minimize: bowl, stop }));
      const minimize = (x) => bowl(x.map((value) => value - 0.75));
      expect(a.run(algorithm, { minimize, stop, resume }).best.fitness).toBeCloseTo(0, 9);
    },
  );

  it('include the best of a generation that a limit had cut short', () => {
    const algorithm = a.randomSearch({ representation, populationSize: 2 });
    const seen = [];
    const firstCalls = (x) => (seen.push(x[0]) === 3 ? -5 : 1);
    const resume = stored(a.run(algorithm, { minimize: firstCalls, stop: { evaluations: 3 } }));
    expect(resume.unsavedBest.fitness).toBe(-5);
    expect(
      a.run(algorithm, { minimize: () => 1, resume, stop: { generations: 2 } }).best.fitness,
    ).toBe(1);
  });

  it('include the first level of withEpsilonLevel', () => {
    const goal = a.feasibleFirst(a.minimizing);
    const algorithm = a.withEpsilonLevel(a.geneticAlgorithm({ representation, goal }), {
      generations: 50,
    });
    const scaled = (unit) => (x) => ({ value: x[0], violation: unit * (2 + x[1]) });
    const resume = stored(a.run(algorithm, { fitness: scaled(1000), stop: { generations: 1 } }));
    const { checkpoint } = a.run(algorithm, {
      fitness: scaled(1),
      stop: { generations: 2 },
      resume,
    });
    expect(checkpoint.memory.epsilonLevel).toBeLessThan(4);
  });

  it('let a local search that had finished go on', () => {
    const search = a.descent({
      representation: a.bits(12),
      neighbourhood: a.bitFlipNeighbourhood(),
    });
    const ones = (bits) => bits.reduce((sum, bit) => sum + bit);
    const resume = stored(a.run(search, { maximize: ones }));
    expect(a.run(search, { maximize: (bits) => 100 - ones(bits), resume }).best.fitness).toBe(100);
  });
});

describe('higher limits', () => {
  it('give optimize as rich a front as a fresh run has', () => {
    const { representation, goal, fitness, front } = zdt(1);
    const options = { representation, goal, fitness, seed: 1 };
    const resume = stored(a.optimize({ ...options, stop: { evaluations: 100 } }));
    const result = a.optimize({ ...options, resume, stop: { evaluations: 20_000 } });
    expect(result.front.length).toBeGreaterThan(90);
    const points = result.front.map((member) => member.fitness);
    expect(a.invertedGenerationalDistance(points, front(200))).toBeLessThan(0.008);
  });

  it('let optimize go on with what its searches have learnt, however small the slices', () => {
    const minimize = (x) =>
      x.slice(1).reduce((sum, y, i) => sum + 100 * (y - x[i] ** 2) ** 2 + (1 - x[i]) ** 2, 0);
    const options = { representation: a.reals({ length: 6, min: -2, max: 2 }), minimize, seed: 1 };
    let result;
    for (let evaluations = 400; evaluations <= 16_000; evaluations += 400)
      result = a.optimize({ ...options, stop: { evaluations }, resume: result?.checkpoint });
    expect(result.best.fitness).toBeLessThan(1e-8);
    expect(result.parts[0]).toMatchObject({
      name: 'treeStructuredParzenEstimator',
      evaluations: 390,
    });
  });

  it('let solveVrp go from one member to a population', () => {
    const problem = {
      points: [
        [0, 0],
        [1, 3],
        [2, 3],
        [-4, 0],
        [-4, 1],
      ],
      demands: [0, 1, 1, 1, 1],
      vehicles: [{ capacity: 2 }],
    };
    for (const seed of [1, 2, 3]) {
      let result;
      for (const generations of [3, 20, 200])
        result = solveVrp(problem, { seed, generations, resume: result && stored(result) });
      expect(result.cost).toBeCloseTo(solveVrp(problem).cost, 9);
    }
  });
});

describe('fitFormula', () => {
  const rows = Array.from({ length: 40 }, (_, i) => [1 + ((i * 7) % 11) / 3, 1 + i / 13]);

  it('finds its law again in a column of other units', () => {
    const table = { targets: rows.map(([x, y]) => (x * x) / y), seed: 1, generations: 200 };
    const resume = stored(fitFormula({ ...table, inputs: rows }));
    const { r2 } = fitFormula({ ...table, inputs: rows.map(([x, y]) => [x, 1000 * y]), resume });
    expect(r2).toBeCloseTo(1, 10);
  });

  it('uses a greater maxSize', () => {
    const table = {
      inputs: rows,
      targets: rows.map(([x, y]) => x * x - 6 * x + 4 * Math.log(y)),
      seed: 1,
    };
    const first = fitFormula({ ...table, maxSize: 7, generations: 2 });
    expect(first.r2).toBeLessThan(0.9);
    expect(fitFormula({ ...table, generations: 8, resume: stored(first) }).r2).toBeGreaterThan(
      0.99,
    );
  });
});

describe('a seed', () => {
  it('gives one result, whatever the process has seen of the items', () => {
    const solve = (prepare) => {
      const jobs = Array.from({ length: 20 }, (_, i) => ({ hours: 1 + ((7 * i) % 9), end: 0 }));
      prepare(jobs);
      const minimize = (order) =>
        order.reduce((sum, job, i) => sum + job.hours * (job.end = (i * i) % 7), 0);
      const seen = [];
      const onGeneration = ({ best }) =>
        seen.push(best.genome.map((job) => jobs.indexOf(job)).join());
      a.optimize({
        representation: a.permutation(jobs),
        minimize,
        onGeneration,
        seed: 1,
        stop: { evaluations: 3000 },
      });
      return seen;
    };
    expect(solve((jobs) => a.permutation(jobs.toReversed()))).toEqual(solve(() => undefined));
  });

  const stop = { evaluations: 3000, seconds: 2 };
  const under = (tick, jumps) =>
    withClock(tick, jumps, () => a.optimize({ representation, minimize: bowl, seed: 1, stop }));

  it('repeats a run that the evaluations end, on a faster or slower machine', async () => {
    expect(outcome(await under(0.2, { 3: 150 }))).toEqual(outcome(await under(0.001, {})));
  });

  it('does not keep a run from the clock, once that is the nearer limit', async () => {
    const { stopReason, parts } = await under(1.5, {});
    expect(stopReason).toBe('seconds');
    expect(parts.map(({ name }) => name)).toContain('cmaEs');
  });
});
