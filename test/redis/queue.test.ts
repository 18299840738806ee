import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { bits, evolve, evolveAsync } from 'allele';
import { queueEvaluator, queueWorker } from 'allele/bullmq';
import { Redis } from 'ioredis';
import { afterAll, afterEach, expect, it } from 'vitest';
import { ones } from '../support/population';
import { createProject, outcome } from '../support/project';
import { kill, printed, startRedis } from '../support/redis';

const redis = await startRedis();
const project = createProject();
const connection = redis.url;
const base = { representation: bits(30), populationSize: 16, seed: 1, stop: { generations: 4 } };
const local = outcome(evolve({ ...base, maximize: ones }));

let open = [];
const closed = (thing) => (open.push(thing), thing);
afterEach(async () => {
  await Promise.all(open.map((thing) => thing.close()));
  open = [];
});
afterAll(() => (project.remove(), redis.remove()));

async function admin(use) {
  const client = new Redis(connection);
  return use(client).finally(() => client.disconnect());
}

const workerScript = project.write(
  'worker.mjs',
  `import { queueWorker } from 'allele/bullmq';
  const [connection, queue, fatal] = process.argv.slice(2);
  let calls = 0;
  async function fitness(genome) {
    if (++calls === +fatal) process.kill(process.pid, 'SIGKILL');
    await new Promise((resolve) => setTimeout(resolve, 10));
    return genome.reduce((a, b) => a + b);
  }
  await queueWorker({ connection, queue, fitness, lockSeconds: 1 });
  console.log('ready');`,
);
async function startWorker(queue, fatalCall = 0) {
  const child = spawn(process.execPath, [workerScript, connection, queue, `${fatalCall}`]);
  closed({ close: () => kill(child) });
  await printed(child, 'ready');
  return child;
}

it('serves several runs at once, keeps NaN and infinities, and leaves no job behind', async () => {
  const fitness = (genome) => [NaN, -Infinity][ones(genome.slice(0, 4))] ?? ones(genome);
  closed(await queueWorker({ connection, queue: 'shared', fitness }));
  const runs = [1, 2, 3].map(async (seed) => {
    const maximize = closed(queueEvaluator({ connection, queue: 'shared' }));
    expect(outcome(await evolveAsync({ ...base, seed, maximize }))).toEqual(
      outcome(evolve({ ...base, seed, maximize: fitness })),
    );
  });
  await Promise.all(runs);
  expect(await admin((client) => client.keys('bull:shared:*-*-*'))).toEqual([]);
});

it('applies the failure policy to errors and timeouts on a worker', async () => {
  const fitness = (genome) =>
    genome[0]
      ? Promise.reject(new RangeError('bad genome'))
      : genome[1]
        ? sleep(500, 0)
        : ones(genome);
  closed(await queueWorker({ connection, queue: 'failing', fitness, concurrency: 4 }));
  const maximize = closed(queueEvaluator({ connection, queue: 'failing' }));
  const result = await evolveAsync({
    ...base,
    maximize,
    timeoutSeconds: 0.05,
    failure: 'rankLast',
  });
  expect(outcome(result)).toEqual(
    outcome(evolve({ ...base, maximize: (g) => (g[0] || g[1] ? NaN : ones(g)) })),
  );
  await expect(evolveAsync({ ...base, maximize })).rejects.toMatchObject({
    name: 'RangeError',
    message: 'bad genome',
  });
});

it('equals the local run when a worker is killed in mid-batch', async () => {
  const [doomed] = await Promise.all([startWorker('killed', 6), startWorker('killed')]);
  const maximize = closed(queueEvaluator({ connection, queue: 'killed' }));
  expect(outcome(await evolveAsync({ ...base, maximize }))).toEqual(local);
  expect(doomed.signalCode).toBe('SIGKILL');
});

it.each([
  [
    'restarts',
    () =>
      redis
        .stop()
        .then(() => sleep(1000))
        .then(redis.start),
  ],
  ['loses everything', () => admin((client) => client.flushall())],
])('equals the local run when Redis %s in mid-batch', async (name, upset) => {
  const queue = name.replace(' ', '-');
  await startWorker(queue);
  let upsetting;
  const onGeneration = ({ generation }) => generation === 1 && (upsetting = sleep(50).then(upset));
  const maximize = closed(queueEvaluator({ connection, queue }));
  expect(outcome(await evolveAsync({ ...base, maximize, onGeneration }))).toEqual(local);
  await upsetting;
});

it('says so when there is no worker, and withdraws its jobs', async () => {
  const maximize = closed(queueEvaluator({ connection, queue: 'idle', waitSeconds: 1 }));
  await expect(evolveAsync({ ...base, maximize, failure: 'rankLast' })).rejects.toThrow(
    'no worker has served the queue "idle" for 1 s',
  );
  await maximize.close();
  expect(await admin((client) => client.keys('bull:idle:*-*-*'))).toEqual([]);
});

it('closes a worker and an evaluator after Redis has gone, and lets the process end', async () => {
  const script = project.write(
    'gone.mjs',
    `import { bits, evolveAsync } from 'allele';
    import { queueEvaluator, queueWorker } from 'allele/bullmq';
    const link = { connection: process.argv[2], queue: 'gone', waitSeconds: 1 };
    const worker = await queueWorker({ ...link, fitness: () => 0 });
    const maximize = queueEvaluator(link);
    const onGeneration = () => console.log('running');
    await evolveAsync({ representation: bits(4), maximize, stop: () => false, onGeneration }).catch(() => {});
    await Promise.all([maximize.close(), worker.close()]);`,
  );
  const child = spawn(process.execPath, [script, connection], { timeout: 30_000 });
  await printed(child, 'running');
  const [[code]] = await Promise.all([once(child, 'close'), redis.stop()]);
  await redis.start();
  expect(code).toBe(0);
});

it('says so when Redis is down, hides the password, and lets the process end', async () => {
  await redis.stop();
  const script = project.write(
    'down.mjs',
    `import { bits, evolveAsync } from 'allele';
    import { queueEvaluator, queueWorker } from 'allele/bullmq';
    const link = { connection: process.argv[2], queue: 'down', waitSeconds: 1 };
    const maximize = queueEvaluator(link);
    await evolveAsync({ representation: bits(4), maximize }).catch((error) => console.log(error.message));
    await maximize.close();
    await queueWorker({ ...link, fitness: () => 0 }).catch((error) => console.log(error.message));`,
  );
  const child = spawn(process.execPath, [script, connection.replace('//', '//:secret@')], {
    timeout: 30_000,
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  const [code] = await once(child, 'close');
  await redis.start();
  const complaint = `Redis at ${new URL(connection).host} could not be reached for 1 s`;
  expect(output.trim().split('\n')).toEqual([
    expect.stringContaining(`queueEvaluator: ${complaint}`),
    expect.stringContaining(`queueWorker: ${complaint}`),
  ]);
  expect([code, output.includes('secret')]).toEqual([0, false]);
});
