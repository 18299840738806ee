import * as a from 'allele';
import { describe, expect, it } from 'vitest';
import { ones } from '../support/population';
import { outcome } from '../support/project';

const representation = a.bits(20);
const base = { representation, populationSize: 10, seed: 1 };
const throughText = ({ checkpoint }) => a.parseCheckpoint(a.stringifyCheckpoint(checkpoint));

describe('members that are already scored', () => {
  const first = a.evolve({ ...base, maximize: ones, stop: { generations: 30 } });
  const again = { maximize: ones, seed: 2, stop: { generations: 0 } };

  it('start a run at no cost', () => {
    const next = a.evolve({ ...base, ...again, initial: first.population });
    expect([next.evaluations, next.best.fitness]).toEqual([0, first.best.fitness]);
    expect(next.population).toEqual(first.population);
    const mixed = a.evolve({ ...base, ...again, initial: [first.best, first.best.genome] });
    expect(mixed.evaluations).toBe(9);
  });

  it('count for the best even if no population holds them', () => {
    const best = { genome: Array(20).fill(1), fitness: 20 };
    expect(a.run(a.cmaEs({ representation, initial: [best] }), again).best).toEqual(best);
    const cut = a.evolve({ ...base, maximize: ones, initial: [best], stop: { evaluations: 1 } });
    expect(cut.best).toEqual(best);
  });

  it('enter an archive', () => {
    const goal = a.pareto(['maximize', 'maximize']);
    const initial = [{ genome: Array(20).fill(1), fitness: [20, 20] }];
    const algorithm = a.withArchive(a.nsga2({ representation, goal, initial }));
    const fitness = (genome) => [ones(genome), genome[0]];
    expect(a.run(algorithm, { fitness, seed: 1, stop: { generations: 1 } }).front).toEqual(initial);
  });

  it('are checked, and are not confused with a genome of their shape', () => {
    const start = (member) => () => a.evolve({ ...base, ...again, initial: [member] });
    expect(start({ genome: [1], fitness: 1 })).toThrow('evolve: initial[0].genome must be');
    expect(start({ ...first.best, fitness: '1' })).toThrow(
      'evolve: initial[0].fitness must be a number',
    );
    const space = a.record({ genome: a.oneOf([1]), fitness: a.oneOf([2]) });
    const initial = [{ genome: 1, fitness: 2 }];
    expect(
      a.evolve({ representation: space, minimize: () => 7, initial, stop: again.stop }).best
        .fitness,
    ).toBe(7);
  });
});

describe('data beside a fitness', () => {
  const maximize = (genome) => ({ fitness: ones([genome].flat()), data: `${genome}` });
  const matches = ({ best, front, population }) =>
    [best, ...front, ...population].every(({ genome, data }) => data === `${genome}`);

  it.each([representation, a.integer({ min: 0, max: 1e6 })])(
    'stays with its genome %#',
    async (space) => {
      const options = { ...base, representation: space, crossoverRate: 0.5, mutationRate: 0.3 };
      const until = (generations) => ({ ...options, maximize, stop: { generations } });
      const whole = a.evolve(until(6));
      expect(matches(whole)).toBe(true);
      const plain = a.evolve({ ...until(6), maximize: (genome) => maximize(genome).fitness });
      expect(whole.state).toEqual(plain.state);
      const resume = throughText(a.evolve(until(5)));
      expect(outcome(await a.evolveAsync({ ...until(6), resume }))).toEqual(outcome(whole));
      expect(matches(a.evolve({ ...until(1), initial: whole.population }))).toBe(true);
      expect(matches(a.evolve({ ...until(1), stop: { evaluations: 3 } }))).toBe(true);
    },
  );

  it('has its fitness checked', () => {
    expect(() => a.evolve({ ...base, maximize: () => ({ fitness: 'x', data: 1 }) })).toThrow(
      'evolve: the fitness must be a number',
    );
  });
});

describe('stop.tolerance', () => {
  /** An algorithm whose best falls by the given gains, one a generation. */
  const falling = (gains, goal = a.minimizing) => ({
    name: 'falling',
    goal,
    *start() {
      return { population: yield* a.evaluate([100]) };
    },
    *step({ population: [{ genome }] }, { generation }) {
      return { population: yield* a.evaluate([genome - (gains[generation] ?? 0.01)]) };
    },
  });
  const stop = { tolerance: 1, stagnation: 3 };

  it('ends a run whose gains add up to too little', () => {
    const algorithm = falling([5, 0.4, 0.4, 0.4, 0.1]);
    const whole = a.run(algorithm, { fitness: (x) => x, stop });
    expect([whole.generations, whole.stopReason]).toEqual([7, 'stagnation']);
    const resume = throughText(
      a.run(algorithm, { fitness: (x) => x, stop: { ...stop, generations: 5 } }),
    );
    expect(a.run(algorithm, { fitness: (x) => x, stop, resume }).generations).toBe(7);
    expect(a.run(falling([]), { fitness: (x) => x, stop: { tolerance: 1 } }).generations).toBe(20);
  });

  it('counts any fall in violation as a gain', () => {
    const fitness = (x) => ({ value: x, violation: x - 99.955 });
    expect(a.run(falling([], a.feasibleFirst(a.minimizing)), { fitness, stop }).generations).toBe(
      8,
    );
  });

  it('is checked', () => {
    expect(() => a.evolve({ ...base, maximize: ones, stop: { tolerance: -1 } })).toThrow(
      'evolve: stop.tolerance',
    );
  });
});
