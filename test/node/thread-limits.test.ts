import { existsSync, rmSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { bits, evolveAsync } from 'allele';
import { afterAll, afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { createProject } from '../support/project';

vi.setConfig({ testTimeout: 40_000, maxConcurrency: 10 });

const project = createProject();
const { runIslands, threadEvaluator } = await project.load('node');
afterAll(project.remove);

const base = { representation: bits(8), populationSize: 4, seed: 1, stop: { generations: 1 } };
const NEVER = 'await new Promise(() => {});';
let modules = 0;
const write = (text) => project.write(`module${++modules}.mjs`, text);

async function onThreads(text, options = {}, own = {}) {
  const maximize = threadEvaluator({ module: write(text), threads: 1, ...own });
  return evolveAsync({ ...base, maximize, ...options }).finally(maximize.close);
}

const islands = (first, fitness = '() => 1') =>
  write(`import { isMainThread } from 'node:worker_threads';
    import { bits, geneticAlgorithm, islandModel } from 'allele';
    ${first}
    const island = geneticAlgorithm({ representation: bits(8), populationSize: 4 });
    export const algorithm = islandModel({ islands: [island, island] });
    export const maximize = ${fitness};`);

describe('a module that never loads ends the run after stop.seconds', () => {
  const marker = join(project.folder, 'loading');
  const hang = `{ (await import('node:fs')).writeFileSync(${JSON.stringify(marker)}, ''); ${NEVER} }`;
  const stop = { seconds: 2 };
  beforeEach(
    () => void vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'performance'] }),
  );
  afterEach(() => (vi.useRealTimers(), rmSync(marker)));

  it.each([
    ['on threads', () => onThreads(hang, { stop, timeoutSeconds: 1 })],
    ['of islands, on the main thread', () => runIslands({ module: islands(hang), stop })],
    [
      'of islands, on the others',
      () => runIslands({ module: islands(`if (!isMainThread) ${hang}`), stop, threads: 1 }),
    ],
  ])('%s', async (_, start) => {
    const ending = start().catch((error) => error);
    while (!existsSync(marker)) await sleep(10);
    vi.advanceTimersByTime(8000);
    expect((await ending).message).toMatch(
      /before the first fitness: .*module\d+.mjs is still loading/,
    );
  });
});

describe.concurrent('side by side', () => {
  it('ends the loading of islands at a signal', async () => {
    const signal = AbortSignal.timeout(50);
    await expect(runIslands({ module: islands(NEVER), signal })).rejects.toThrow('timeout');
  });

  it('ends at loadSeconds, whatever the failure policy', async () => {
    await expect(
      onThreads('for (;;);', { failure: 'rankLast' }, { loadSeconds: 0.1 }),
    ).rejects.toThrow('took longer to load than loadSeconds, 0.1');
  });

  it('does not count loading towards timeoutSeconds', async () => {
    const slow = 'await new Promise((done) => setTimeout(done, 700)); export default () => 1;';
    expect((await onThreads(slow, { timeoutSeconds: 0.5 })).failures).toBe(0);
  });

  it('says that a fitness must be plain data', async () => {
    const fitness = '() => ({ fitness: 1, data: { describe() {} } })';
    await expect(onThreads(`export default ${fitness}`)).rejects.toThrow(
      /threadEvaluator: .* plain data: describe\(\)/,
    );
    await expect(runIslands({ module: islands('', fitness), threads: 1 })).rejects.toThrow(
      'plain data',
    );
  });
});

it('times nothing out because the main thread is busy', async () => {
  const module = write('export default () => new Promise((done) => setTimeout(done, 20, 1));');
  const threads = threadEvaluator({ module, threads: 1 });
  await evolveAsync({ ...base, maximize: threads });
  const reads = () => sleep(30).then(() => stat(module).then(() => 1));
  const options = { ...base, timeoutSeconds: 0.8, stop: { evaluations: 1 } };
  const runs = [threads, reads].map((maximize) => evolveAsync({ ...options, maximize }));
  // After a block in this phase, timers run before any message is read.
  const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000);
  setTimeout(() => setImmediate(block), 10);
  const results = await Promise.allSettled(runs).finally(threads.close);
  expect(results.map(({ reason }) => reason)).toEqual([undefined, undefined]);
});
