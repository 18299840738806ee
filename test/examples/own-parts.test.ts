import { format } from 'node:util';
import { expect, it, vi } from 'vitest';

async function linesOf(program: () => Promise<unknown>): Promise<string[]> {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  try {
    await program();
    return log.mock.calls.map((values) => format(...values));
  } finally {
    log.mockRestore();
  }
}

it('tunes a filter to a tenth of the error', async () => {
  const [before, after, settings] = await linesOf(() => import('../../examples/tune-parameters'));
  const errorIn = (line: string) => Number(line.split(': ')[1]);
  expect(errorIn(after)).toBeLessThan(errorIn(before) / 10);
  expect(settings).toMatch(/smoothing: [\d.]+,\s+limit: [\d.]+,\s+radius: \d+,/);
});

it('places 16 queens with a custom operator', async () => {
  const [, ...board] = await linesOf(() => import('../../examples/custom-operator'));
  const columns = board.map((row) => row.indexOf('Q') / 2);
  for (const slope of [-1, 0, 1]) {
    expect(new Set(columns.map((column, row) => column + slope * row)).size).toBe(16);
  }
});

it('spells the phrase with a loop of its own', async () => {
  const lines = await linesOf(() => import('../../examples/own-loop'));
  expect(lines.at(-1)).toMatch(/: methinks it is like a weasel$/);
});
