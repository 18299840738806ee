import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { progressLine, type ProgressLineOptions } from 'allele/node';

beforeEach(() => void vi.stubEnv('TERM', 'xterm'));
afterEach(() => void vi.unstubAllEnvs());

function written(times: number[], stream: object, options: ProgressLineOptions = {}) {
  const writes: string[] = [];
  const write = (text: string) => writes.push(text);
  const line = progressLine({ ...options, stream: { ...stream, write } });
  times.forEach((seconds, i) => {
    line({ generation: i + 1, evaluations: 2500 * seconds, seconds, best: { fitness: 1 / 3 } });
  });
  line.end();
  line.end();
  return writes;
}

it('redraws one line, not too often, and ends it once', () => {
  expect(written([1, 1.01, 1.02], { isTTY: true }, { stop: { generations: 91 } })).toEqual([
    '\rgeneration 1  best 0.33333333  2.5k evaluations/s  1 min 30 s left\x1b[K',
    '\rgeneration 3  best 0.33333333  2.5k evaluations/s\x1b[K',
    '\n',
  ]);
});

it('counts down to the first limit, within the width of the terminal', () => {
  const stop = { generations: 1000, evaluations: 10_000, seconds: 60 };
  expect(written([1], { isTTY: true }, { stop })[0]).toContain('  3 s left');
  expect(written([1], { isTTY: true, columns: 11 })[0]).toBe('\rgeneration\x1b[K');
});

it('is quiet when piped, unless asked for a log', () => {
  expect(written([1, 2, 3], {})).toEqual([]);
  expect(written([1, 2, 3], {}, { logEvery: 2 }).join('')).toMatch(
    /^generation 1 .*s\ngeneration 3 .*s\n$/,
  );
  expect(() => progressLine({ logEvery: -1 })).toThrow('logEvery must be');
});
