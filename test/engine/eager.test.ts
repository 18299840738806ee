import { setImmediate as turn } from 'node:timers/promises';
import * as a from 'allele';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { ones } from '../support/population';
import { archived, bounded, bowl, bowls, featured } from './programs/runs.js';

const never = () => new Promise(() => undefined);
const reals = { representation: a.reals({ length: 3, min: -1, max: 2 }), populationSize: 8 };
const two = { ...reals, goal: a.pareto(['minimize', 'minimize']) };
const steady = (more = {}) => a.steadyStateAlgorithm({ ...reals, goal: a.minimizing, ...more });
const eager = { eager: true, concurrency: 4, seed: 1 };

const streams = {
  steadyStateAlgorithm: [steady, bowl],
  'a memetic one': [() => steady({ improve: (x) => [0, x[1], x[2]] }), bowl],
  differentialEvolution: [() => a.differentialEvolution({ ...reals, goal: a.minimizing }), bowl],
  withRestarts: [() => a.withRestarts(steady(), { when: ({ age }) => age === 2 }), bowl],
  withAdaptivePenalty: [
    () => a.withAdaptivePenalty(steady({ goal: a.feasibleFirst(a.minimizing) })),
    bounded,
  ],
  nsga2: [() => a.nsga2(two), bowls],
  nsga3: [() => a.nsga3(two), bowls],
  spea2: [() => a.spea2(two), bowls],
  smsEmoa: [() => a.smsEmoa(two), bowls],
  gde3: [() => a.gde3(two), bowls],
  smpso: [() => a.smpso(two), bowls],
  rvea: [() => a.rvea(two), bowls],
  mapElites: [() => a.mapElites({ ...archived, offspringSize: 8 }), featured],
  cmaMae: [() => a.cmaMae({ ...archived, emitters: 2, offspringSize: 12 }), featured],
  noveltySearch: [() => a.noveltySearch(archived), featured],
  withArchive: [() => a.withArchive(a.smsEmoa(two)), bowls],
};

/** Keeps `slots` genomes out, and tells them in a random order. Returns how many it asked for. */
function play(search, score, slots, seed) {
  const random = a.createRandom(seed);
  const out = [];
  let asked = 0;
  while (!search.result) {
    for (let trial; out.length < slots && (trial = search.ask()); asked++) out.push(trial);
    const [{ genome, tell }] = out.splice(random.int(out.length), 1);
    tell(score(genome));
  }
  return asked;
}

describe.each(Object.entries(streams))('%s', (_, [make, score]) => {
  it('spends a budget exactly, in any order, and keeps each fitness with its genome', () => {
    const sizes = [fc.integer({ min: 1, max: 90 }), fc.integer({ min: 1, max: 20 }), fc.nat()];
    fc.assert(
      fc.property(...sizes, (evaluations, slots, seed) => {
        const search = a.askTell(make(), { eager: true, stop: { evaluations }, seed });
        expect(play(search, score, slots, seed)).toBe(evaluations);
        expect(search.result).toMatchObject({ evaluations, stopReason: 'evaluations' });
        for (const { genome, fitness } of [search.result.best, ...search.result.population])
          expect(fitness).toEqual(score(genome));
      }),
      { numRuns: 20 },
    );
  });

  it('never edits a reported state, and goes on from its checkpoint with or without eager', async () => {
    const seen = [];
    const onGeneration = ({ state }) => seen.push([state, structuredClone(state)]);
    const options = { fitness: score, stop: { generations: 5 }, onGeneration };
    const first = await a.runAsync(make(), { ...options, ...eager });
    expect(seen).toHaveLength(6);
    for (const [state, copy] of seen) expect(state).toEqual(copy);
    const resume = a.parseCheckpoint(a.stringifyCheckpoint(first.checkpoint));
    const rest = { fitness: score, resume, stop: { generations: 7 } };
    expect((await a.runAsync(make(), { ...rest, ...eager })).generations).toBe(7);
    expect(a.run(make(), rest).generations).toBe(7);
  });
});

describe('the search', () => {
  const solve = (algorithm, score, evaluations) => {
    const search = a.askTell(algorithm, { eager: true, stop: { evaluations }, seed: 1 });
    play(search, score, 8, 1);
    return search.result;
  };

  it('converges', () => {
    expect(solve(steady(), bowl, 1500).best.fitness).toBeLessThan(1e-3);
    const volume = ({ front }) =>
      a.hypervolume(
        front.map(({ fitness }) => fitness),
        [3, 3],
      );
    const batched = a.run(a.smsEmoa(two), { fitness: bowls, stop: { evaluations: 800 }, seed: 1 });
    expect(volume(solve(a.smsEmoa(two), bowls, 800))).toBeGreaterThan(0.99 * volume(batched));
  });

  it('restarts, and keeps the best member', () => {
    const { state, best, population } = solve(streams.withRestarts[0](), bowl, 300);
    expect(state.restarts).toBeGreaterThan(3);
    expect(Math.min(...population.map(({ fitness }) => fitness))).toBeLessThan(2 * best.fitness);
  });

  it('archives the front of everything told', () => {
    const all = [];
    const score = (genome) => (all.push({ genome, fitness: bowls(genome) }), bowls(genome));
    const points = (members) => new Set(members.map(({ fitness }) => `${fitness}`));
    expect(points(solve(streams.withArchive[0](), score, 101).front)).toEqual(
      points(two.goal.front(all)),
    );
  });

  it('sends out no untouched copy of a parent, and answers adaptive operators', () => {
    const genomes = new Set();
    const answers = [];
    const mutation = (x, { random, feedback }) => {
      feedback((improved) => answers.push(improved));
      return [random.float(), x[1], x[2]];
    };
    const algorithm = steady({ crossoverRate: 0, mutationRate: 0.5, mutation });
    solve(algorithm, (genome) => (genomes.add(genome), bowl(genome)), 100);
    expect([genomes.size, new Set(answers).size]).toEqual([100, 2]);
  });
});

describe('runAsync', () => {
  it('refills a slot while the others are busy, in the first population too', async () => {
    const open = [];
    const fitness = (genome) => new Promise((resolve) => open.push(() => resolve(bowl(genome))));
    const running = a.runAsync(steady(), { fitness, ...eager, stop: { evaluations: 40 } });
    for (let told = 0; told < 40; told++) {
      const due = Math.min(4, 40 - told);
      while (open.length < due) await turn();
      expect(open).toHaveLength(due);
      // The first genome is told late, and holds up the first population.
      open.splice(told < 12 ? 1 : 0, 1)[0]();
    }
    expect((await running).evaluations).toBe(40);
  });

  it("takes the evaluator's slots, unless concurrency is given", async () => {
    for (const [concurrency, expected] of [
      [undefined, 3],
      [5, 5],
    ]) {
      let [busy, peak] = [0, 0];
      async function evaluate([genome], { succeed }) {
        peak = Math.max(peak, ++busy);
        await turn();
        busy--;
        succeed(0, bowl(genome));
      }
      const options = { fitness: { evaluate, slots: 3 }, stop: { evaluations: 50 } };
      await a.runAsync(steady(), { ...options, eager: true, concurrency });
      expect(peak).toBe(expected);
    }
  });

  it('cancels what is under way at the end, and loses nothing else', async () => {
    const controller = new AbortController();
    const signals = [];
    let calls = 0;
    const fitness = (_, { signal }) => {
      if (++calls <= 21) return -calls;
      if (signals.push(signal) === 4) controller.abort();
      return never();
    };
    const result = await a.runAsync(steady(), { fitness, ...eager, signal: controller.signal });
    expect(result).toMatchObject({ stopReason: 'aborted', checkpoint: { evaluations: 21 } });
    expect(result.checkpoint.state.population).toContainEqual(result.best);
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, true, true, true]);
  });

  it.each([
    [{ seconds: 0.02 }, 3, 'seconds'],
    [{ seconds: 0.05 }, 30, 'seconds'],
    [{ target: -2 }, 3, 'target'],
    [{ target: -20 }, 30, 'target'],
  ])('stops at %o though evaluations hang after %d', async (stop, last, stopReason) => {
    let calls = 0;
    const fitness = () => (++calls > last ? never() : -calls);
    expect(await a.runAsync(steady(), { fitness, ...eager, stop })).toMatchObject({ stopReason });
  });

  it('stops on a tolerance, and when the algorithm has settled', async () => {
    const options = { fitness: bowl, ...eager };
    const stop = { tolerance: 100, stagnation: 3 };
    expect(await a.runAsync(steady(), { ...options, stop })).toMatchObject({
      generations: 3,
      stopReason: 'stagnation',
    });
    const settled = ({ population }) => population.every(({ fitness }) => fitness < 0.5);
    expect((await a.runAsync({ ...steady(), settled }, options)).stopReason).toBe('finished');
  });

  it('keeps data beside a fitness, and scored members to start from', async () => {
    const fitness = (genome) => ({ fitness: bowl(genome), data: `${genome}` });
    const initial = [{ genome: [0, 0.25, 0.5], fitness: 0, data: '0,0.25,0.5' }];
    const stop = { evaluations: 45 };
    const result = await a.runAsync(steady({ initial }), { fitness, ...eager, stop });
    expect(result.best).toEqual(initial[0]);
    for (const { genome, data } of result.population) expect(data).toBe(`${genome}`);
  });

  it('applies the failure policy', async () => {
    const error = new Error('down');
    let calls = 0;
    const fitness = async (genome) => (++calls % 20 ? bowl(genome) : Promise.reject(error));
    const options = { fitness, ...eager, concurrency: 1, stop: { evaluations: 60 } };
    const onError = vi.fn();
    await expect(a.runAsync(steady(), { ...options, onError })).rejects.toBe(error);
    expect(onError.mock.calls).toMatchObject([[error, { checkpoint: { evaluations: 19 } }]]);
    expect(await a.runAsync(steady(), { ...options, failure: 'rankLast' })).toMatchObject({
      failures: 3,
      firstError: error,
    });
    expect((await a.runAsync(steady(), { ...options, retries: 1 })).failures).toBe(0);
  });

  it('reports no stale fitness after a resume', async () => {
    const { checkpoint } = a.run(steady(), { fitness: bowl, stop: { generations: 3 } });
    const fitness = (genome) => 100 + bowl(genome);
    const options = { fitness, ...eager, resume: checkpoint, stop: { generations: 4 } };
    const { best, population } = await a.runAsync(steady(), options);
    for (const member of [best, ...population]) expect(member.fitness).toBe(fitness(member.genome));
  });
});

it('runs evolveAsync as a steady-state algorithm', async () => {
  const options = { representation: a.bits(30), maximize: ones, populationSize: 10, ...eager };
  expect(await a.evolveAsync({ ...options, stop: { target: 30 } })).toMatchObject({
    best: { fitness: 30 },
    checkpoint: { algorithm: 'steadyStateAlgorithm' },
  });
  await expect(a.evolveAsync({ ...options, replacement: a.elitist() })).rejects.toThrow(
    'evolveAsync: replacement must be left out with eager',
  );
  await expect(a.evolveAsync({ ...options, eager: 1 })).rejects.toThrow(
    'evolveAsync: eager must be true or false, got 1',
  );
});

it.each([
  a.geneticAlgorithm(reals),
  a.evolutionStrategy(reals),
  a.withRestarts(a.particleSwarm(reals), { stagnation: 3 }),
  a.withArchive(a.moead(two)),
])('refuses $name', async (algorithm) => {
  const message = `eager must be left out with ${algorithm.name}, which needs whole generations`;
  await expect(a.runAsync(algorithm, { minimize: bowl, eager: true })).rejects.toThrow(message);
  const goal = algorithm.goal ?? a.minimizing;
  expect(() => a.askTell(algorithm, { goal, eager: true })).toThrow(message);
});

it('takes each fitness once in askTell, and ignores one that comes after the end', () => {
  const search = a.askTell(steady(), { eager: true, stop: { generations: 1 } });
  const [first, late] = [search.ask(), search.ask()];
  expect(() => first.tell('1')).toThrow('tell: the fitness must be a number');
  first.tell(1);
  expect(() => first.tell(1)).toThrow('tell: this genome already has its fitness');
  late.tell(2);
  for (let i = 0; i < 6; i++) search.ask().tell(3);
  expect(search.progress.generation).toBe(0);
  const out = search.ask();
  play(search, () => 4, 1, 1);
  out.tell(0);
  expect([search.result.best.fitness, search.ask()]).toEqual([1, undefined]);
});
