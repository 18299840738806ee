// Makes 10,000 generations with one kind of evaluator, and prints by how many MB the heap grew after the first 2,000.
// It needs --expose-gc. The kind `queue` takes a Redis URL, and serves its own jobs.
import { batchEvaluator, evolveAsync, reals } from 'allele';
import { queueEvaluator, queueWorker } from 'allele/bullmq';
import { threadEvaluator } from 'allele/node';
import { bowl } from './runs.js';

const [kind, connection] = process.argv.slice(2);
const link = { connection, queue: 'long' };
const worker = kind === 'queue' ? await queueWorker({ ...link, fitness: bowl }) : undefined;
const listening = async (x, { signal }) => (signal.addEventListener('abort', () => x), bowl(x));
const options = {
  promises: () => ({ minimize: listening, timeoutSeconds: 60 }),
  eager: () => ({ minimize: listening, eager: true, concurrency: 3 }),
  batch: () => ({ minimize: batchEvaluator(async (all) => all.map(bowl)) }),
  threads: () => ({ minimize: threadEvaluator({ module: 'runs.js', name: 'bowl', threads: 1 }) }),
  queue: () => ({ minimize: queueEvaluator({ ...link, chunkSize: 6 }) }),
}[kind]();

const heap = [];
const { generations } = await evolveAsync({
  ...options,
  representation: reals({ length: 200, min: 0, max: 1 }),
  populationSize: 6,
  signal: new globalThis.AbortController().signal,
  stop: { generations: 10_000 },
  onGeneration({ generation }) {
    if (generation % 8000 !== 2000) return;
    globalThis.gc();
    heap.push(process.memoryUsage().heapUsed / 1e6);
  },
});
await Promise.all([options.minimize.close?.(), worker?.close()]);
console.log(JSON.stringify({ generations, growth: heap[1] - heap[0] }));
