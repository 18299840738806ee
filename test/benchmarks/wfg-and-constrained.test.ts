import * as a from 'allele';
import { constrainedBenchmark, wfg } from 'allele/benchmarks';
import { describe, expect, it } from 'vitest';

/** The objectives of one genome under WFG1 to WFG9, as pymoo 0.6.2 computes them. */
const EXPECTED = [
  [2.810143624, 0.987756078, 1.072081791],
  [0.560496972, 0.557536015, 5.32014652],
  [0.740952381, 0.878534799, 5.32014652],
  [0.788245504, 2.17935458, 5.652180182],
  [0.720275129, 0.791054989, 6.411457284],
  [1.412889313, 1.779442823, 5.800024741],
  [0.567484408, 0.748872013, 6.545768909],
  [1.029949336, 1.256491864, 6.236288434],
  [1.386260011, 1.770371178, 6.610728482],
];

describe('wfg', () => {
  it.each(EXPECTED.map((values, i) => [i + 1, values]))(
    'agrees with pymoo on WFG%d',
    (problem, values) => {
      const genome = Array.from(
        { length: 10 },
        (_, j) => ((((7 * j + 3) % 10) + 0.5) / 10) * (2 * j + 2),
      );
      wfg(problem, { length: 10 })
        .fitness(genome)
        .forEach((value, k) => expect(value).toBeCloseTo(values[k], 7));
    },
  );

  it.each([
    [2, 2],
    [2, 3],
    [3, 2],
    [4, 3],
    [6, 2],
    [7, 3],
  ])('has optimal genomes on the front of WFG%d in %d objectives', (problem, objectives) => {
    const { fitness, front, representation } = wfg(problem, { objectives });
    const random = a.createRandom(problem);
    const optimal = Array.from({ length: 50 }, () =>
      fitness(representation.create({ random }).map((x, i) => (i < 4 ? x : 0.7 * (i + 1)))),
    );
    const reference = front(400);
    expect(a.additiveEpsilon(reference, optimal)).toBeLessThan(objectives === 2 ? 0.02 : 0.2);
    for (const point of reference)
      expect(optimal.some((other) => other.every((x, k) => x < point[k] - 1e-3))).toBe(false);
  });

  it('refuses sizes that do not fit', () => {
    expect(() => wfg(4, { positions: 3 })).toThrow('wfg: positions must be a multiple of 2, got 3');
    expect(() => wfg(2, { length: 7 })).toThrow('wfg: length must be');
    expect(() => wfg(3).front()).toThrow('WFG3: objectives must be 2');
  });
});

it.each(['BNH', 'SRN', 'TNK', 'OSY'] as const)(
  '%s has a front that NSGA-II approaches and never passes',
  (name) => {
    const { representation, goal, fitness, front } = constrainedBenchmark(name);
    const reference = front(300).map(({ value }) => value);
    const found = a
      .run(a.nsga2({ representation, goal }), { fitness, seed: 2, stop: { generations: 100 } })
      .front.map(({ fitness }) => fitness.value);
    expect(a.invertedGenerationalDistance(found, reference, { normalize: true })).toBeLessThan(
      name === 'OSY' ? 0.1 : 0.015,
    );
    expect(a.additiveEpsilon(reference, found, { normalize: true })).toBeLessThan(0.006);
  },
);
