import { expect, it, vi } from 'vitest';

it.each([
  ['multiplexer', /^0 of 2048 cases are wrong/],
  ['typed-rule', /^0 of 200 orders are wrong/],
  ['grammar-pattern', /^0 of 15 codes are wrong/],
])('%s solves its problem', async (name, verdict) => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  await import(`../../examples/${name}.ts`);
  const [last] = log.mock.lastCall!;
  log.mockRestore();
  expect(last).toMatch(verdict);
});
