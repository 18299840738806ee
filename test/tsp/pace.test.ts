import { afterEach, describe, expect, it, vi } from 'vitest';
import { parseCheckpoint, stringifyCheckpoint } from 'allele';
import { solveTsp, tourLength, tspDistance } from 'allele/tsp';
import { sizeInTime } from '../../src/tsp/solver/pace';
import { optimalLength, randomPoints } from '../support/tours';

afterEach(() => vi.restoreAllMocks());

/** A clock that moves on each time it is read, so that runs repeat on any machine. */
function clockThatTicks(milliseconds: number) {
  let time = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (time += milliseconds));
}

describe('a run that the clock paces', () => {
  const points = randomPoints(300);

  it('uses its time, and starts a larger population on a faster machine', () => {
    const [slow, fast] = [4, 0.8].map((tick) => {
      clockThatTicks(tick);
      return solveTsp(points, { seed: 1, seconds: 1 });
    });
    for (const { stopReason, seconds, tour, length } of [slow, fast]) {
      expect([stopReason, length]).toEqual(['seconds', tourLength(points, tour)]);
      expect(seconds).toBeCloseTo(1, 1);
    }
    expect(fast.populationSize).toBeGreaterThan(3 * slow.populationSize);
  });

  it('ends early once a full population has confirmed the best tour', () => {
    const few = randomPoints(10);
    const { stopReason, populationSize, length } = solveTsp(few, { seed: 1, seconds: 1000 });
    expect([stopReason, populationSize]).toEqual(['finished', 300]);
    expect(length).toBeCloseTo(optimalLength(10, tspDistance(few)), 9);
  });

  it('resumes from each of its phases, with more time or with no limit', () => {
    // So few cities that a population has converged long before the time is up.
    const points = randomPoints(60);
    clockThatTicks(0.01);
    const phases = new Map();
    const onGeneration = ({ checkpoint, length }) =>
      phases.set(`${checkpoint.state.population.length > 1} ${!!checkpoint.state.champion}`, [
        stringifyCheckpoint(checkpoint),
        length,
      ]);
    solveTsp(points, { seed: 1, seconds: 1, onGeneration, stop: () => phases.size === 3 });
    expect(phases.size).toBe(3);
    for (const [text, length] of phases.values()) {
      for (const seconds of [1.2, undefined]) {
        const resumed = solveTsp(points, {
          seconds,
          resume: parseCheckpoint(text),
          generations: parseCheckpoint(text).generation + 3,
        });
        expect(resumed.length).toBeLessThanOrEqual(length);
        expect(resumed.length).toBe(tourLength(points, resumed.tour));
      }
    }
  });

  it('drops tours only if they could not converge in time', () => {
    // The difference has fallen by 2 a generation, so it needs about 18 more to reach 25.
    const sizeWith = (generationsLeft) =>
      sizeInTime(50, { differing: 100, generations: 20 }, 60, generationsLeft);
    expect([sizeWith(10), sizeWith(20), sizeWith(100)]).toEqual([45, 50, 50]);
  });
});
