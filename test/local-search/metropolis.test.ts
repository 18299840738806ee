import { createRandom } from 'allele';
import { describe, expect, it } from 'vitest';
import {
  acceptanceChance,
  cooled,
  drawAllowedLoss,
} from '../../src/local-search/search/metropolis';
import { cold, observe, regulate } from '../../src/local-search/search/thermostat';

describe('the Metropolis rule', () => {
  it('halves the chance for each loss of ln 2 temperatures', () => {
    expect(acceptanceChance(0, 5)).toBe(1);
    expect(acceptanceChance(5 * Math.LN2, 5)).toBeCloseTo(1 / 2, 12);
    expect(acceptanceChance(15 * Math.LN2, 5)).toBeCloseTo(1 / 8, 12);
    expect(acceptanceChance(1, 0)).toBe(0);
  });

  it('draws an allowed loss that gives each loss its chance', () => {
    const random = createRandom(1);
    const allowed = Array.from({ length: 10_000 }, () => drawAllowedLoss(4, random));
    for (const loss of [0, 1, 4, 12]) {
      const share = allowed.filter((most) => loss <= most).length / allowed.length;
      expect(Math.abs(share - acceptanceChance(loss, 4))).toBeLessThan(0.025);
    }
    expect(Math.abs(drawAllowedLoss(0, random))).toBe(0);
  });

  it('cools by equal factors from the first value to the last', () => {
    [8, 4, 2, 1].forEach((value, i) => expect(cooled(8, 1, i / 3)).toBeCloseTo(value, 12));
  });
});

describe('the thermostat', () => {
  it.each([1e-9, 1, 1e9])('finds the temperature for a share of losses in units of %d', (unit) => {
    const losses = [1, 2, 3, 5, 8, 13, 40].map((loss) => loss * unit);
    const heat = cold();
    for (const share of [0.3, 0.01, 0.6]) {
      for (let round = 0; round < 30; round++) {
        for (const loss of losses) observe(heat, loss);
        regulate(heat, share, 1);
      }
      const chances = losses.map((loss) => acceptanceChance(loss, heat.temperature));
      expect(chances.reduce((x, y) => x + y) / losses.length / share).toBeCloseTo(1, 2);
    }
  });

  it('learns nothing from gains, ties and failures', () => {
    const heat = cold();
    for (const loss of [-1, 0, Infinity, NaN]) observe(heat, loss);
    regulate(heat, 0.1, 1);
    expect(heat).toEqual(cold());
  });

  it.each([
    [1e9, 0.2],
    [1e-9, -0.2],
  ])('moves no further than its reach after a loss of %d', (loss, change) => {
    const heat = { ...cold(), temperature: 1 };
    observe(heat, loss);
    regulate(heat, 0.1, 0.2);
    expect(Math.log(heat.temperature)).toBeCloseTo(change, 12);
  });
});
