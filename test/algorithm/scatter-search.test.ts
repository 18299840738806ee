import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  bitFlipNeighbourhood,
  bits,
  descent,
  hammingDistance,
  islandModel,
  minimizing,
  parseCheckpoint,
  run,
  runAsync,
  scatterSearch,
  stringifyCheckpoint,
  type ScatterSearchOptions,
} from 'allele';
import { allPairs, referenceSet } from '../../src/algorithm/scatter/reference-set';
import { ones } from '../support/population';

type Bits = readonly number[];
const distance = hammingDistance();
const changes = (genome: Bits) => genome.filter((bit, i) => bit !== genome[i - 1]).length;
const make = (options: Partial<ScatterSearchOptions<Bits>> = {}) =>
  scatterSearch({ representation: bits(16), distance, populationSize: 4, poolSize: 6, ...options });

describe('the reference set', () => {
  type Point = { genome: number; fitness: number };
  const gap = (a: Point, b: Point) => Math.abs(a.genome - b.genome);

  it('takes the best, and then the farthest', () => {
    const line = [0, 1, 2, 3, 10, 11, 20].map((x) => ({ genome: x, fitness: x }));
    const set = referenceSet(line, { size: 4, elite: 2, radius: 1, gap }, minimizing);
    expect(set.map((member) => member.genome)).toEqual([0, 2, 20, 11]);
  });

  it('keeps the best, keeps members apart, and is short only for want of candidates', () => {
    const points = fc.array(fc.record({ genome: fc.nat(30), fitness: fc.nat(9) }), {
      minLength: 1,
    });
    fc.assert(
      fc.property(points, fc.nat(3), fc.nat(3), fc.nat(4), (all, more, diverse, radius) => {
        const size = 1 + more + diverse;
        const set = referenceSet(all, { size, elite: 1 + more, radius, gap }, minimizing);
        expect(set[0].fitness).toBe(Math.min(...all.map((point) => point.fitness)));
        expect(allPairs(set.length).every(([i, j]) => gap(set[i], set[j]) > radius)).toBe(true);
        const covered = all.every((point) => set.some((member) => gap(point, member) <= radius));
        expect(set.length === size || (set.length < size && covered)).toBe(true);
      }),
    );
  });
});

describe('scatterSearch', () => {
  it('never loses its best, and keeps its members apart', () => {
    fc.assert(
      fc.property(fc.nat(), fc.nat(6), fc.boolean(), (seed, radius, rebuild) => {
        run(make({ radius, rebuild }), {
          maximize: changes,
          seed,
          stop: { generations: 4 },
          onGeneration({ population: set, best }) {
            expect(set[0].fitness).toBe(best.fitness);
            const gaps = allPairs(set.length).map(([i, j]) =>
              distance(set[i].genome, set[j].genome),
            );
            expect(Math.min(...gaps)).toBeGreaterThan(radius);
          },
        });
      }),
      { numRuns: 25 },
    );
  });

  it('combines each pair once, the worse first', () => {
    const initial = [1, 2, 3, 4].map((count) => Array.from({ length: 16 }, (_, i) => +(i < count)));
    const pairs: string[] = [];
    const crossover = (a: Bits, b: Bits) => (pairs.push(`${ones(a)}${ones(b)}`), [a]);
    run(make({ initial, poolSize: 4, crossover }), { maximize: ones, stop: { generations: 1 } });
    expect(pairs.sort()).toEqual(['12', '13', '14', '23', '24', '34']);
  });

  it('draws a new pool after a generation without gain, unless told not to', () => {
    const spent = (rebuild: boolean) =>
      run(make({ rebuild, crossover: (a) => [a] }), {
        maximize: () => 0,
        seed: 1,
        stop: { generations: 1 },
      }).evaluations;
    expect([spent(true), spent(false)]).toEqual([18, 12]);
  });

  it('spends its budget even with one member or no children', () => {
    for (const options of [{ radius: 16 }, { crossover: () => [] }]) {
      const result = run(make({ ...options, rebuild: false }), {
        maximize: ones,
        stop: { evaluations: 50 },
      });
      expect(result.evaluations).toBe(50);
    }
  });

  const algorithm = () => make({ search: descent({ neighbourhood: bitFlipNeighbourhood() }) });
  const settings = { maximize: changes, seed: 3, stop: { generations: 6 } };

  it('resumes through text to the unbroken result, from a generation or within one', () => {
    const whole = run(algorithm(), settings);
    for (const stop of [{ generations: 3 }, { evaluations: whole.evaluations >> 1 }]) {
      const text = stringifyCheckpoint(run(algorithm(), { ...settings, stop }).checkpoint!);
      const rest = run(algorithm(), {
        maximize: changes,
        stop: settings.stop,
        resume: parseCheckpoint(text),
      });
      expect([rest.state, rest.best, rest.evaluations]).toEqual([
        whole.state,
        whole.best,
        whole.evaluations,
      ]);
    }
    expect(whole.best.fitness).toBe(16);
  });

  it('runs asynchronously and on islands', async () => {
    const later = await runAsync(algorithm(), { ...settings, maximize: async (g) => changes(g) });
    expect(later.state).toEqual(run(algorithm(), settings).state);
    expect(run(islandModel({ islands: [algorithm(), algorithm()] }), settings).best.fitness).toBe(
      16,
    );
  });

  it.each([
    { distance: undefined },
    { populationSize: 1 },
    { eliteSize: 5 },
    { poolSize: 3 },
    { radius: -1 },
    { search: 1 },
    { rebuild: 1 },
    { crossover: 1 },
    { mutation: 1 },
  ])('refuses %o', (bad) => {
    expect(() => make(bad as never)).toThrow(new RegExp(`scatterSearch: .*${Object.keys(bad)}`));
  });

  it('refuses a bad distance or child', () => {
    expect(() => run(make({ distance: () => NaN }), settings)).toThrow('a distance must be');
    expect(() => run(make({ crossover: () => [[2]] }), settings)).toThrow(
      'each child of crossover',
    );
  });
});
