import { decodeWaypoints } from 'allele';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const hop = (from: number, to: number) =>
  Math.abs(to - from) <= 3 ? { from, end: to } : undefined;

test('joins waypoints up to the first failure, and counts those left', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(6)), (waypoints) => {
      const { legs, violation } = decodeWaypoints(0, Object.freeze(waypoints), hop);
      const failure = waypoints.findIndex((to, i) => Math.abs(to - (waypoints[i - 1] ?? 0)) > 3);
      expect(violation).toBe(failure < 0 ? 0 : waypoints.length - failure);
      expect(legs.map(({ end }) => end)).toEqual(waypoints.slice(0, waypoints.length - violation));
    }),
  );
});

test('starts a leg where the last one ended, not at its waypoint', () => {
  const { legs } = decodeWaypoints(0, [1, 2], (from: number, to) => ({ from, end: to + 10 }));
  expect(legs.map(({ from }) => from)).toEqual([0, 11]);
});

test('refuses bad arguments', () => {
  expect(() => decodeWaypoints(0, 3 as never, hop)).toThrow(/decodeWaypoints: waypoints/);
  expect(() => decodeWaypoints(0, [1], 3 as never)).toThrow(/join must be a function/);
  expect(() => decodeWaypoints(0, [1], () => 1 as never)).toThrow(/the result of join/);
});
