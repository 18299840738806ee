import { afterAll, expect, it } from 'vitest';
import { startRedis } from '../support/redis';
import { createPrograms } from '../support/small-heap';

const redis = await startRedis();
const project = createPrograms();
afterAll(() => (project.remove(), redis.remove()));

it('keeps the heap of an evaluator and its worker flat over 10,000 generations', async () => {
  const { generations, growth } = await project.run(64, 'long-run.js', 'queue', redis.url);
  expect(generations).toBe(10_000);
  expect(growth).toBeLessThan(1);
});
