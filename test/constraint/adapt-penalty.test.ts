import { minimizing, feasibleFirst } from 'allele';
import { describe, expect, it } from 'vitest';
import { adaptPenalty } from '../../src/constraint/adapt-penalty';
import { fitnessReader } from '../../src/constraint/fitness-reader';
import { calibrate, noPenalty, reweigh } from '../../src/constraint/penalty-weight';

describe('adaptPenalty', () => {
  const control = { target: 0.2, raise: 4, lower: 9, min: 1e-3, max: 1e3 };

  it.each([
    [0, 24],
    [0.1, 12],
    [0.2, 6],
    [0.6, 2],
    [1, 6 / 9],
  ])('with a feasible share of %d takes a weight of 6 to %d', (feasible, weight) => {
    expect(adaptPenalty(6, feasible, control)).toBeCloseTo(weight, 12);
  });

  it('keeps within its limits', () => {
    expect(adaptPenalty(900, 0, control)).toBe(1e3);
    expect(adaptPenalty(0.002, 1, control)).toBe(1e-3);
  });

  it.each([0.01, 500])('from %d, leads a search that responds to its target', (weight) => {
    const feasibleAt = (penalty: number) => penalty / (penalty + 8);
    for (let i = 0; i < 60; i++) weight = adaptPenalty(weight, feasibleAt(weight), control);
    expect(feasibleAt(weight)).toBeCloseTo(control.target, 3);
  });
});

describe("a walk's penalty", () => {
  const after = (seen) => {
    const penalty = { ...noPenalty(), weight: 1, seen: 100, ...seen };
    reweigh(penalty, 0.3, 0.5);
    return penalty.weight;
  };

  it('starts where value and violation count alike', () => {
    const penalty = noPenalty();
    const reader = fitnessReader(feasibleFirst(minimizing));
    calibrate(penalty, reader, { value: 50, violation: 0 }, { value: 20, violation: 2 }, 1);
    expect(penalty.weight).toBe(15);
  });

  it('rises outside and falls inside', () => {
    expect(after({ feasible: 0 })).toBeGreaterThan(1);
    expect(after({ feasible: 90 })).toBeLessThan(1);
  });
});
