import { createRandom, serialScheduleDecoder } from 'allele';
import fc from 'fast-check';
import { expect, it } from 'vitest';

it('offers each group once, after its predecessors, and leaves out what follows a refusal', () => {
  const property = fc.property(fc.nat(6), fc.nat(), (pairs, seed) => {
    const random = createRandom(seed);
    const activities = [...Array(2 * pairs).keys()];
    const predecessors = activities.map((i) =>
      activities.filter((j) => j >> 1 < i >> 1 && random.chance(0.2)),
    );
    const together = activities.filter((i) => i % 2 && random.chance(0.4)).map((i) => [i, i - 1]);
    const refused = activities.filter(() => random.chance(0.1));
    const offered: number[] = [];
    const finishes = serialScheduleDecoder({ predecessors, together })(
      random.shuffle(activities),
      (group, earliest) => {
        offered.push(...group);
        return group.some((i) => refused.includes(i))
          ? undefined
          : group.map((i) => earliest + i + 1);
      },
    );
    expect(new Set(offered).size).toBe(offered.length);
    for (const i of activities) {
      const group = together.find((each) => each.includes(i)) ?? [i];
      const earliest = Math.max(
        0,
        ...group.flatMap((j) => predecessors[j]).map((j) => finishes[j] ?? NaN),
      );
      const isOut = Number.isNaN(earliest) || group.some((j) => refused.includes(j));
      expect(finishes[i]).toBe(isOut ? undefined : earliest + i + 1);
    }
  });
  fc.assert(property);
});

it('keeps the order, and defers an activity only until its predecessor', () => {
  let clock = 0;
  const decode = serialScheduleDecoder({ predecessors: [[], [0], [], []] });
  expect(decode([1, 2, 0, 3], () => [++clock])).toEqual([2, 3, 1, 4]);
});

it.each([
  [{ predecessors: [[1], [0], []] }, 'wait on a cycle must be none, got [0,1]'],
  [{ predecessors: [[], [0]], together: [[0, 1]] }, 'wait on a cycle'],
  [{ predecessors: [[], [2]] }, 'each of predecessors[1] must be'],
  [{ predecessors: [[], []], together: [[0, 1], [1]] }, 'free of repeated activities, got 1'],
  [{} as never, 'predecessors must be an array of arrays'],
])('refuses %j', (options, message) => {
  expect(() => serialScheduleDecoder(options)).toThrow(message);
});

it('refuses a bad order or a bad answer', () => {
  const decode = serialScheduleDecoder({ predecessors: [[], []] });
  for (const order of [[0], [0, 0], [0, 2]])
    expect(() => decode(order, () => [1])).toThrow('the order must be a permutation');
  for (const answer of [[], [NaN], 1 as never])
    expect(() => decode([0, 1], () => answer)).toThrow('the result of place');
});
