import { describe, expect, it } from 'vitest';
import { effortSpent, expectedEvaluations, expectedGenerations } from '../../src/core/budget';

const open = { evaluations: Infinity, seconds: Infinity, spent: 0 };

it('the effort leaves generations out, and is the share spent where a driver gives no other', () => {
  expect(
    effortSpent({ evaluations: 9, budget: { ...open, generations: 10, spent: 0.8, effort: 0 } }),
  ).toBe(0);
  expect(effortSpent({ evaluations: 9, budget: { ...open, spent: 0.8 } })).toBe(0.8);
  expect(effortSpent({ evaluations: 9 })).toBe(0);
});

describe('expectedEvaluations', () => {
  const after = (evaluations: number, budget) =>
    expectedEvaluations({ evaluations, budget: { ...open, ...budget } });

  it('is their limit if there is no clock', () => {
    expect(after(10, { evaluations: 500, spent: 0.9 })).toBe(500);
    expect(after(10, { generations: 20, spent: 0.5, effort: 0 })).toBe(Infinity);
    expect(expectedEvaluations({ evaluations: 10 })).toBe(Infinity);
  });

  it('goes by the pace against the clock, up to their limit', () => {
    expect(after(100, { seconds: 8, generations: 10, spent: 0.5, effort: 0.25 })).toBe(400);
    expect(after(100, { seconds: 8, evaluations: 300, spent: 0.25 })).toBe(300);
  });

  it('is large but finite before any time has passed', () => {
    expect(after(0, { seconds: 8 })).toBeGreaterThan(1e6);
    expect(after(0, { seconds: 8 })).toBeLessThan(Infinity);
  });
});

describe('expectedGenerations', () => {
  const after = (generation: number, budget, origin = 0, end = 1) =>
    expectedGenerations({ generation, budget: { ...open, ...budget } }, origin, end);

  it('is their limit while that is the nearest, or no pace is known', () => {
    expect(after(10, { generations: 40, spent: 0.25 }, 0, 0.5)).toBe(40);
    expect(after(0, { generations: 40, spent: 0.5 })).toBe(40);
    expect(after(3, { spent: 0.2 }, 0.2)).toBe(Infinity);
    expect(expectedGenerations({ generation: 3 }, 0, 1)).toBe(Infinity);
  });

  it('goes by the pace since the first generation, up to the share at which they must end', () => {
    expect(after(10, { spent: 0.25 })).toBe(40);
    expect(after(10, { spent: 0.5 }, 0.25, 0.875)).toBe(25);
    expect(after(10, { generations: 30, spent: 0.5 }, 0.4375)).toBe(30);
  });
});
