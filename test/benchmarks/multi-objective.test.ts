import { dtlz, zdt } from 'allele/benchmarks';
import { describe, expect, it } from 'vitest';

const ramp = (length: number) => Array.from({ length }, (_, i) => (i + 1) / (length + 2));
const close = (values: number[]) => values.map((value) => expect.closeTo(value, 6));

describe('ZDT and DTLZ', () => {
  // The expected values are from DEAP's benchmarks, but for the first objective of DTLZ5 and DTLZ6.
  // There DEAP multiplies over every gene; the values here put the point at radius 1 + g.
  it.each([
    [1, [0.1428571, 4.6135947]],
    [2, [0.1428571, 5.4962894]],
    [3, [0.1428571, 4.7528702]],
    [4, [0.1428571, 45.0425275]],
    [6, [0.9962323, 8.4522331]],
  ])('ZDT%i scores a known point', (problem, expected) => {
    expect(zdt(problem, { length: 5 }).fitness(ramp(5))).toEqual(close(expected));
  });

  it.each([
    [1, [5.8932133, 14.7330332, 123.7574792]],
    [2, [0.9276765, 0.4467455, 0.2350094]],
    [3, [253.6474666, 122.1501821, 64.256803]],
    [4, [1.0561224, 0.0, 0.0]],
    [5, [0.7409735, 0.7149291, 0.2350094]],
    [6, [3.2101112, 1.9096698, 0.852533]],
    [7, [0.1428571, 0.2857143, 20.7367578]],
  ])('DTLZ%i scores a known point', (problem, expected) => {
    expect(dtlz(problem, { length: 5 }).fitness(ramp(5))).toEqual(close(expected));
  });

  it.each([
    [5, (x: number) => (x - 0.5) ** 2],
    [6, (x: number) => x ** 0.1],
  ])('DTLZ%i lies at radius 1 + g', (problem, term) => {
    const radius = ramp(5)
      .slice(2)
      .reduce((sum, x) => sum + term(x), 1);
    expect(Math.hypot(...dtlz(problem, { length: 5 }).fitness(ramp(5)))).toBeCloseTo(radius, 12);
  });

  it('counts genes in length, as the other benchmarks do', () => {
    expect(zdt(5, { length: 40 }).fitness(new Array(40).fill(1))).toEqual([31, 2 / 31]);
    expect(() => zdt(5, { length: 41 })).toThrow('length must be a multiple of 5 for ZDT5, got 41');
  });

  it('ZDT5 is best with all ones after the first variable', () => {
    const { fitness, front } = zdt(5);
    expect(fitness(new Array(80).fill(0))).toEqual([1, 20]);
    expect(fitness(new Array(80).fill(1))).toEqual(front().at(-1));
  });

  it.each([...[1, 2, 3, 4, 5, 6].map((n) => zdt(n)), ...[1, 2, 3, 4, 5, 6, 7].map((n) => dtlz(n))])(
    '$name has a front in which no point dominates another',
    (benchmark) => {
      const { goal, front } = benchmark as ReturnType<typeof dtlz>;
      const members = front(100).map((fitness) => ({ genome: 0, fitness }));
      expect(members.length).toBeGreaterThan(30);
      expect(goal.front(members)).toHaveLength(members.length);
    },
  );
});
