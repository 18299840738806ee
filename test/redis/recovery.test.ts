import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { batchEvaluator, bits, evolve, evolveAsync } from 'allele';
import { queueEvaluator, queueWorker } from 'allele/bullmq';
import { Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { ones } from '../support/population';
import { createProject, outcome } from '../support/project';
import { startProxy } from '../support/proxy';
import { kill, printed, startRedis } from '../support/redis';

vi.setConfig({ testTimeout: 40_000, maxConcurrency: 20 });

const redis = await startRedis();
const project = createProject();
const connection = redis.url;
const admin = new Redis(connection);
const base = { representation: bits(30), populationSize: 12, seed: 1, stop: { generations: 2 } };
const local = outcome(evolve({ ...base, maximize: ones }));
const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 20 });
const never = () => new Promise(() => {});
const block = (milliseconds) =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

const open = [];
const closed = (thing) => (open.push(thing), thing);
const closeAll = () => Promise.all(open.splice(0).map((thing) => thing.close()));
afterAll(() => (admin.disconnect(), project.remove(), redis.remove()));

let queues = 0;
const newLink = (more = {}) => ({ connection, queue: `q${++queues}`, ...more });
const serve = async (link, more = {}) =>
  closed(await queueWorker({ ...link, fitness: ones, ...more }));
const solve = (link, more = {}) =>
  evolveAsync({ ...base, maximize: closed(queueEvaluator(link)), ...more });
const keysOf = (link) => admin.keys(`bull:${link.queue}:*`);

describe.concurrent('side by side', () => {
  afterAll(closeAll);

  it.each([
    ['reads the results', 'evaluator', /xread/i, 0],
    ['sends the jobs', 'evaluator', /sadd/i, 0],
    ["carries a worker's heartbeat", 'worker', /hset/i, 0],
    ['waits for jobs, and the one after it', 'worker', /bzpopmin/i, 1],
  ])('replaces a silent connection that %s', async (_, side, command, handshakes) => {
    const proxy = closed(await startProxy(connection));
    const link = newLink({ waitSeconds: 5 });
    const proxied = { ...link, connection: proxy.url };
    const fitness = vi.fn(ones);
    await serve(side === 'worker' ? proxied : link, { fitness, lockSeconds: 2 });
    const maximize = closed(queueEvaluator(side === 'worker' ? link : proxied));
    await evolveAsync({ ...base, maximize });
    proxy.silence(command, { handshakes });
    await sleep(1200);
    fitness.mockClear();
    expect(outcome(await evolveAsync({ ...base, maximize }))).toEqual(local);
    expect(fitness).toHaveBeenCalledTimes(local.evaluations);
  });

  it('ends, and sends nothing twice, if no connection brings results', async () => {
    const proxy = closed(await startProxy(connection));
    const link = newLink();
    const fitness = vi.fn(ones);
    await serve(link, { fitness });
    proxy.silence(/xread/i, { times: Infinity });
    await expect(solve({ ...link, connection: proxy.url, waitSeconds: 3 })).rejects.toThrow(
      'could not be reached for 3 s (the connection that reads results is silent)',
    );
    expect(fitness).toHaveBeenCalledTimes(12);
  });

  /** Leaves the only slot of a worker to a call that never ends, of a run that has. */
  async function hangWorker(link, wrap = (fitness) => fitness) {
    const fitness = vi.fn(ones).mockImplementationOnce(never);
    await serve(link, { fitness: wrap(fitness) });
    const controller = new AbortController();
    const running = solve(link, { signal: controller.signal, populationSize: 1 });
    await until(() => expect(fitness).toHaveBeenCalled());
    controller.abort();
    await running.catch(() => {});
  }

  it.each([
    ['function', undefined],
    ['evaluator', (fitness) => batchEvaluator((genomes) => Promise.all(genomes.map(fitness)))],
  ])("frees the slot of an earlier run's hung %s", async (_, wrap) => {
    const link = newLink();
    await hangWorker({ ...link, waitSeconds: 3 }, wrap);
    expect(outcome(await solve(link))).toEqual(local);
  });

  it.each([false, true])(
    'ends at its limits while no slot is free, with eager %s',
    async (eager) => {
      const link = newLink({ waitSeconds: 3600 });
      let release;
      const fitness = vi.fn(() => new Promise((resolve) => (release = resolve)));
      await serve(link, { fitness });
      const other = solve(link, { stop: { evaluations: 1 } });
      await until(() => expect(fitness).toHaveBeenCalled());
      const limits = { eager, timeoutSeconds: 0.2, stop: { seconds: 0.2 } };
      await expect(solve(link, limits)).rejects.toThrow(
        `stop.seconds ran out before the first fitness: the workers of the queue "${link.queue}" are busy`,
      );
      release(0);
      await other;
    },
  );

  it.each([
    [
      'replyMapping',
      () => ({ port: new URL(connection).port, host: '127.0.0.1', replyMapping: 'resp3' }),
    ],
    ['replyMapping in a URL', () => `${connection}?replyMapping=resp3`],
    ['stringNumbers', () => new Redis(connection, { stringNumbers: true, lazyConnect: true })],
  ])('works with %s', async (_, address) => {
    const link = newLink({ connection: address() });
    await serve(link);
    expect(outcome(await solve(link))).toEqual(local);
  });

  it('leaves no key of a run that is killed with no worker', async () => {
    const link = newLink({ waitSeconds: 3 });
    const program = `import { bits, evolveAsync } from 'allele';
      import { queueEvaluator } from 'allele/bullmq';
      console.log('ready');
      await evolveAsync({ representation: bits(40), maximize: queueEvaluator(${JSON.stringify(link)}) });`;
    const child = spawn(process.execPath, [project.write('killed.mjs', program)]);
    closed({ close: () => kill(child) });
    await printed(child, 'ready');
    await until(async () => expect((await keysOf(link)).length).toBeGreaterThan(100));
    await sleep(300);
    await kill(child);
    await until(async () => expect(await keysOf(link)).toEqual([]));
  });

  it.each([
    ['the jobs', '*-*-*'],
    ['their list', 'wait'],
  ])('goes on, and leaves no job, when %s expired', async (_, pattern) => {
    const link = newLink();
    const running = solve(link);
    await until(async () => expect(await admin.llen(`bull:${link.queue}:wait`)).toBe(12));
    await admin.del(await admin.keys(`bull:${link.queue}:${pattern}`));
    await serve(link);
    expect(outcome(await running)).toEqual(local);
    await until(async () => expect(await admin.keys(`bull:${link.queue}:*-*-*`)).toEqual([]));
  });

  it('says that a fitness must be plain data', async () => {
    const link = newLink();
    await serve(link, { fitness: () => ({ fitness: 1, data: { describe() {} } }) });
    await expect(solve(link)).rejects.toThrow('plain data');
  });

  it('shows no password that Redis has turned down', async () => {
    // Unlike ioredis 6, ioredis 5 leaves the arguments of AUTH on the error.
    const reconnectOnError = (error) => void (error.command = { name: 'auth', args: ['s3cret'] });
    const url = connection.replace('//', '//nobody:s3cret@');
    const link = newLink({ connection: { url, reconnectOnError }, waitSeconds: 2 });
    const onError = vi.fn();
    const errors = await Promise.all(
      [solve(link), serve(link, { onError })].map((each) => each.catch((error) => error)),
    );
    const text = inspect([errors, onError.mock.calls], { depth: null, showHidden: true });
    expect(text).toContain('WRONGPASS');
    expect(text).not.toContain('s3cret');
  });
});

describe('alone', () => {
  afterEach(closeAll);

  it('backs off while Redis is read-only, and gives each run a wait of its own', async () => {
    const link = newLink({ waitSeconds: 1.5 });
    const onError = vi.fn();
    // A replica of itself never finds a master to copy from.
    const fitness = vi.fn(ones).mockImplementationOnce(async () => {
      await admin.call('REPLICAOF', '127.0.0.1', new URL(connection).port);
      await admin.config('RESETSTAT');
      return 0;
    });
    await serve({ ...link, waitSeconds: 15 }, { fitness, onError, lockSeconds: 1 });
    const maximize = closed(queueEvaluator(link));
    const began = performance.now();
    try {
      for (const run of [1, 2]) {
        await expect(evolveAsync({ ...base, maximize })).rejects.toThrow('READONLY');
        expect(performance.now() - began).toBeGreaterThan(1300 * run);
      }
      const seconds = (performance.now() - began) / 1000;
      const [, attempts = 0] =
        /cmdstat_rpoplpush:.*rejected_calls=(\d+)/.exec(await admin.info('all')) ?? [];
      expect(Math.max(onError.mock.calls.length, +attempts) / seconds).toBeLessThan(10);
    } finally {
      await admin.call('REPLICAOF', 'NO', 'ONE');
    }
    expect(outcome(await solve({ ...link, waitSeconds: 15 }))).toEqual(local);
  });

  it('keeps the result of a call that blocks both run and worker beyond waitSeconds', async () => {
    const link = newLink({ waitSeconds: 1 });
    const fitness = vi.fn(() => (block(1800), 1));
    await serve(link, { fitness });
    await solve(link, { stop: { evaluations: 1 } });
    expect(fitness).toHaveBeenCalledTimes(1);
  });

  it('sends a job again that expired in a blocked run, and that an older worker then failed', async () => {
    const link = newLink({ waitSeconds: 1 });
    const score = async ({ data }) => data.genomes.map((genome) => ({ fitness: ones(genome) }));
    const client = new Redis(connection, { maxRetriesPerRequest: null });
    const worker = new Worker(link.queue, score, { connection: client, autorun: false });
    closed({ close: () => worker.close().then(() => client.disconnect()) });
    await worker.waitUntilReady();
    const running = solve(link);
    await until(async () => expect(await admin.llen(`bull:${link.queue}:wait`)).toBe(12));
    // Another run on the queue would keep the list alive in the same way.
    await admin.pexpire(`bull:${link.queue}:wait`, 60_000);
    block(1800);
    void worker.run();
    expect(outcome(await running)).toEqual(local);
  });
});
