import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { bits, evolve, evolveAsync } from 'allele';
import { queueEvaluator, queueWorker } from 'allele/bullmq';
import { Cluster, Redis } from 'ioredis';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { ones } from '../support/population';
import { createProject, outcome } from '../support/project';
import { kill, printed, startRedis } from '../support/redis';

const redis = await startRedis();
const project = createProject();
const connection = redis.url;
const admin = new Redis(connection);
const base = { representation: bits(30), populationSize: 16, seed: 1, stop: { generations: 2 } };
const local = outcome(evolve({ ...base, maximize: ones }));
const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 20 });

let undo = [];
const closed = (thing) => (undo.unshift(() => thing.close()), thing);
afterEach(async () => {
  for (const step of undo) await step();
  undo = [];
});
afterAll(() => (admin.disconnect(), project.remove(), redis.remove()));

let queues = 0;
const newLink = (more = {}) => ({ connection, queue: `q${++queues}`, waitSeconds: 1, ...more });
const serve = async (link, more = {}) =>
  closed(await queueWorker({ ...link, fitness: ones, ...more }));
const solve = (link, more = {}) =>
  evolveAsync({ ...base, maximize: closed(queueEvaluator(link)), ...more });

async function start(name, program, link) {
  const text = `import { bits, evolveAsync } from 'allele';
    import { queueEvaluator, queueWorker } from 'allele/bullmq';
    const link = ${JSON.stringify(link)};
    ${program}`;
  const child = spawn(process.execPath, [project.write(name, text)]);
  undo.unshift(() => kill(child));
  return printed(child, 'ready');
}

/** A user of this Redis who may do everything but `denied`. */
async function userWithout(...denied) {
  const name = `user${++queues}`;
  await admin.call('ACL', 'SETUSER', name, 'on', '>word', '~*', '&*', '+@all', ...denied);
  return connection.replace('//', `//${name}:word@`);
}

const refusals = {
  OOM: [
    ['CONFIG', 'SET', 'maxmemory', '1'],
    ['CONFIG', 'SET', 'maxmemory', '0'],
  ],
  // A replica of itself never finds a master to copy from.
  READONLY: [
    ['REPLICAOF', '127.0.0.1', new URL(connection).port],
    ['REPLICAOF', 'NO', 'ONE'],
  ],
};

describe.each(Object.entries(refusals))('a Redis that says %s', (message, [upset, mend]) => {
  const refuse = () => (undo.unshift(() => admin.call(...mend)), admin.call(...upset));

  it('ends a run, and the start of a worker, with that message', async () => {
    const link = newLink();
    await refuse();
    await Promise.all([
      expect(solve(link)).rejects.toThrow(message),
      expect(serve(link)).rejects.toThrow(message),
    ]);
  });

  it('does so in mid-run too, and is outlasted if it passes in time', async () => {
    const link = newLink();
    await serve(link, { lockSeconds: 1 });
    const onGeneration = ({ generation }) => generation === 1 && refuse();
    await expect(solve(link, { onGeneration, stop: () => false })).rejects.toThrow(message);
    const patient = solve({ ...link, waitSeconds: 20 });
    await sleep(300);
    await admin.call(...mend);
    expect(outcome(await patient)).toEqual(local);
  });
});

it("works on a cluster client, and gives Redis's message for a bare node of a cluster", async () => {
  const node = await startRedis({ cluster: true });
  const client = new Redis(node.url);
  undo.push(() => (client.disconnect(), node.remove()));
  await client.call('CLUSTER', 'ADDSLOTSRANGE', 0, 16383);
  await until(async () => expect(await client.cluster('INFO')).toContain('cluster_state:ok'));
  await expect(solve(newLink({ connection: node.url }))).rejects.toThrow('CROSSSLOT');

  const link = newLink({ connection: new Cluster([node.url], { lazyConnect: true }) });
  await serve(link);
  expect(outcome(await solve(link))).toEqual(local);
});

describe('works with', () => {
  const { hostname: host, port } = new URL(connection);

  it.each([
    ['an ACL without CLIENT SETNAME', () => userWithout('-client|setname')],
    ['an ACL without CLIENT LIST', () => userWithout('-client|list')],
    ['an ACL without CLIENT at all', () => userWithout('-client')],
    ['another database', () => `${connection}/3`],
  ])('%s', async (_, address) => {
    const link = newLink({ connection: await address() });
    // One evaluation outlasts waitSeconds, so only a sign of life keeps the run going.
    const fitness = vi.fn(ones).mockImplementationOnce((genome) => sleep(1500, ones(genome)));
    await serve(link, { fitness });
    expect(outcome(await solve(link))).toEqual(local);
  });

  it('keyPrefix, however it is given, and a client that it leaves open', async () => {
    const client = new Redis(connection, { keyPrefix: 'app:' });
    undo.push(() => client.disconnect());
    const link = newLink({ connection: client });
    await serve(link);
    for (const each of [
      client,
      { host, port, keyPrefix: 'app:' },
      `${connection}?keyPrefix=app:`,
    ]) {
      const maximize = queueEvaluator({ ...link, connection: each });
      expect(outcome(await evolveAsync({ ...base, maximize }))).toEqual(local);
      await maximize.close();
    }
    const keys = await admin.keys(`*:${link.queue}:*`);
    expect(new Set(keys.map((key) => key.slice(0, 9)))).toEqual(new Set(['app:bull:']));
    expect(await client.ping()).toBe('PONG');
  });
});

it.each([
  ['evaluator', '-xread'],
  ['evaluator', '-@scripting'],
  ['worker', '-@scripting'],
])("gives Redis's message when the ACL of the %s has %s", async (side, denied) => {
  const link = newLink();
  const limited = { ...link, connection: await userWithout(denied) };
  await serve(side === 'worker' ? limited : link);
  await expect(solve(side === 'worker' ? link : limited)).rejects.toThrow('NOPERM');
});

describe('the only worker', () => {
  const worker = (fitness) => `let calls = 0;
    const ones = (genome) => genome.reduce((a, b) => a + b);
    await queueWorker({ ...link, fitness: ${fitness} });
    console.log('ready');`;

  it('is missed on another database', async () => {
    const link = newLink();
    await serve({ ...link, connection: `${connection}/1` });
    await expect(solve(link)).rejects.toThrow('on the same database and keyPrefix');
  });

  it.each(['idle', 'in mid-job'])('is missed when frozen %s', async (when) => {
    const link = newLink();
    const fitness = "(genome) => (++calls === 20 && process.kill(process.pid, 'SIGSTOP'), 0)";
    const child = await start('frozen.mjs', worker(fitness), link);
    if (when === 'idle') child.kill('SIGSTOP');
    await expect(solve(link)).rejects.toThrow(`no worker has served the queue "${link.queue}"`);
  });

  it('is waited for while a synchronous fitness blocks it for longer than waitSeconds', async () => {
    const link = newLink({ waitSeconds: 1.5 });
    const block = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3000)';
    await start(
      'blocked.mjs',
      worker(`(genome) => (++calls === 20 && ${block}, ones(genome))`),
      link,
    );
    expect(outcome(await solve(link))).toEqual(local);
  });
});

it("goes on after the run's own event loop was blocked for longer than waitSeconds", async () => {
  const link = newLink();
  const fitness =
    '(genome) => new Promise((done) => setTimeout(done, 20, genome.reduce((a, b) => a + b)))';
  await start(
    'slow.mjs',
    `await queueWorker({ ...link, fitness: ${fitness} }); console.log('ready');`,
    link,
  );
  const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2000);
  const onGeneration = ({ generation }) => generation || setTimeout(block, 50);
  expect(outcome(await solve(link, { onGeneration }))).toEqual(local);
});

describe.each([false, true])('a wait of an hour, with eager %s,', (eager) => {
  const patient = () => newLink({ waitSeconds: 3600 });

  it('ends at stop.seconds or a signal before the first fitness', async () => {
    await expect(solve(patient(), { eager, stop: { seconds: 0.1 } })).rejects.toThrow(
      'stop.seconds ran out before the first fitness: no worker',
    );
    const signal = AbortSignal.timeout(100);
    await expect(solve(patient(), { eager, signal })).rejects.toThrow('timeout');
  });

  it('ends at stop.seconds with the best so far, when Redis freezes', async () => {
    const link = patient();
    await serve(link);
    undo.unshift(() => redis.signal('SIGCONT'));
    const onGeneration = () => redis.signal('SIGSTOP');
    const result = await solve(link, { eager, onGeneration, stop: { seconds: 0.5 } });
    expect(result.stopReason).toBe('seconds');
  });
});

describe('every slot is used', () => {
  /** Holds each call until `slots` are under way, which would be for ever if fewer were used. */
  async function fill(link, workers, concurrency, options, held = () => true) {
    let release;
    const full = new Promise((resolve) => (release = resolve));
    let [calls, busy] = [0, 0];
    async function fitness(genome) {
      if (held(calls++)) {
        if (++busy === workers * concurrency) release();
        await full;
      }
      return ones(genome);
    }
    const all = Array.from({ length: workers }, () => serve(link, { fitness, concurrency }));
    await Promise.all(all);
    const signal = AbortSignal.timeout(20_000);
    const { stopReason } = await solve(link, { ...options, signal }).finally(release);
    expect(stopReason).toBe('generations');
  }
  const wide = { populationSize: 100 };
  const link = () => newLink({ waitSeconds: 15 });

  it('of 4 workers with concurrency 16, in a later generation', () =>
    fill(link(), 4, 16, { populationSize: 600 }, (call) => call >= 1200));
  it('of 32 workers, in the first generation', () => fill(link(), 32, 1, wide));
  it('by an eager run with a small population', () =>
    fill(
      link(),
      2,
      8,
      { eager: true, populationSize: 6, stop: { generations: 30 } },
      (call) => call >= 30,
    ));
});

it('asks Redis for a bounded number of commands for each of 5,000 jobs', async () => {
  const link = newLink({ waitSeconds: 15 });
  await serve(link, { concurrency: 4 });
  await admin.config('RESETSTAT');
  const options = { populationSize: 5000, stop: { generations: 0 } };
  expect((await solve({ ...link, chunkSize: 1 }, options)).evaluations).toBe(5000);
  const stats = await admin.info('all');
  expect(+/total_commands_processed:(\d+)/.exec(stats)[1] / 5000).toBeLessThan(100);
  // LPOS scans the list of waiting jobs.
  expect(stats).not.toMatch(/cmdstat_lpos/);
});

describe('work that is no longer wanted', () => {
  const signals = [];
  const hold = (_, { signal }) => {
    signals.push(signal);
    return new Promise((resolve) => signal.addEventListener('abort', () => resolve(0)));
  };
  afterEach(() => void (signals.length = 0));

  it("has the worker's signal fired when the run ends", async () => {
    const link = newLink({ waitSeconds: 3600 });
    await serve(link, { fitness: hold });
    const controller = new AbortController();
    const running = solve(link, { signal: controller.signal });
    await until(() => expect(signals).toHaveLength(1));
    controller.abort(new Error('enough'));
    await expect(running).rejects.toThrow('enough');
    await until(() => expect(signals[0].aborted).toBe(true));
  });

  it('leaves no lease, and events that expire, when a short run has closed', async () => {
    const link = newLink({ waitSeconds: 60 });
    const worker = await serve(link);
    const maximize = queueEvaluator(link);
    await evolveAsync({ ...base, maximize, stop: { evaluations: 1 } });
    await Promise.all([worker.close(), maximize.close()]);
    expect(await admin.keys(`bull:${link.queue}:lease:*`)).toEqual([]);
    expect(await admin.pttl(`bull:${link.queue}:events`)).toBeGreaterThan(0);
  });

  it('expires with its events, unscored, when the coordinator is killed', async () => {
    const link = newLink();
    await serve(link, { fitness: hold });
    const program = `console.log('ready');
      await evolveAsync({ representation: bits(4), maximize: queueEvaluator(link) });`;
    const child = await start('killed.mjs', program, link);
    await until(() => expect(signals).toHaveLength(1));
    await kill(child);
    const lasting = /:(meta|id|workers|marker|stalled-check)$/;
    await until(async () => {
      const keys = await admin.keys(`bull:${link.queue}:*`);
      expect(keys.filter((key) => !lasting.test(key))).toEqual([]);
    });
    expect(signals.map(({ aborted }) => aborted)).toEqual([true]);
  });
});

it("carries an error's name, code and stack", async () => {
  const link = newLink();
  const error = Object.assign(new Error('no file'), { name: 'DiskError', code: 'E_GONE' });
  await serve(link, { fitness: () => Promise.reject(error) });
  const { name, message, code, stack } = error;
  await expect(solve(link)).rejects.toMatchObject({ name, message, code, stack });
});
