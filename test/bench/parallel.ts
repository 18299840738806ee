// Wall-clock speed-up from a second thread and a second queue worker, with a 5 ms CPU-bound fitness.
// It needs two idle cores, and redis-server on the PATH.
import { spawn } from 'node:child_process';
import { bits, evolveAsync } from 'allele';
import { queueEvaluator } from 'allele/bullmq';
import { createProject } from '../support/project';
import { kill, printed, startRedis } from '../support/redis';

/** A fixed amount of arithmetic. Spinning on the clock would hide a shortage of cores. */
function spin(rounds: number) {
  let x = 1;
  for (let i = 0; i < rounds; i++) x = (Math.imul(x, 48271) + 1) | 0;
  return x;
}

function roundsIn(milliseconds: number) {
  spin(2e7);
  const start = performance.now();
  spin(1e8);
  return Math.round((1e8 * milliseconds) / (performance.now() - start));
}

async function seconds(maximize) {
  const options = { representation: bits(100), maximize, mutationRate: 1, seed: 1 };
  await evolveAsync({ ...options, stop: { generations: 1 } });
  const result = await evolveAsync({ ...options, stop: { generations: 7 } });
  await maximize.close();
  return result.seconds;
}

export default async function parallel() {
  const project = createProject();
  const redis = await startRedis();
  const module = project.write(
    'fitness.mjs',
    `const spin = ${spin};\nexport default (genome) => genome.reduce((a, b) => a + b) + spin(${roundsIn(5)});`,
  );
  const worker = project.write(
    'worker.mjs',
    `import { queueWorker } from 'allele/bullmq';
    import fitness from './fitness.mjs';
    await queueWorker({ connection: '${redis.url}', queue: 'bench', fitness });
    console.log('ready');`,
  );
  const { threadEvaluator } = await project.load('node');
  const ways = {
    threads: (threads) => seconds(threadEvaluator({ module, threads })),
    async 'BullMQ workers'(count) {
      const workers = Array.from({ length: count }, () => spawn(process.execPath, [worker]));
      await Promise.all(workers.map((child) => printed(child, 'ready')));
      const evaluator = queueEvaluator({ connection: redis.url, queue: 'bench' });
      return seconds(evaluator).finally(() => Promise.all(workers.map((child) => kill(child))));
    },
  };
  try {
    for (const [way, time] of Object.entries(ways)) {
      const [one, two] = [await time(1), await time(2)];
      console.log(
        `${way}: 800 evaluations in ${one.toFixed(2)} s on one, ${two.toFixed(2)} s on two: ${(one / two).toFixed(2)} times as fast`,
      );
    }
  } finally {
    await redis.remove();
    project.remove();
  }
}
