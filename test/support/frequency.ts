import { expect } from 'vitest';

/**
 * Asserts that `draw` gives each outcome with the expected probability, to within 4.5 standard
 * errors, and no other outcome. Outcomes are compared as strings.
 */
export function expectFrequencies(
  draw: () => unknown,
  expected: Record<string, number>,
  draws = 6000,
) {
  const counts = new Map<string, number>();
  for (let i = 0; i < draws; i++) {
    const outcome = String(draw());
    counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
  }
  expect([...counts.keys()].filter((outcome) => !(outcome in expected))).toEqual([]);
  for (const [outcome, p] of Object.entries(expected)) {
    const error = Math.abs((counts.get(outcome) ?? 0) / draws - p);
    expect(error, `frequency of ${outcome}`).toBeLessThanOrEqual(
      4.5 * Math.sqrt((p * (1 - p)) / draws),
    );
  }
}

/** Equal probabilities for the given outcomes. */
export const uniformOver = (outcomes: readonly unknown[]) =>
  Object.fromEntries(outcomes.map((outcome) => [String(outcome), 1 / outcomes.length]));
