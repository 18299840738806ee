import { tabulate } from '../util/arrays';
import { checkInteger } from '../core/check';
import type { EvaluationRequest, Evaluator } from '../engine/async/evaluator';
import { decode, encode } from '../engine/checkpoint/encoding';
import { closable, type Closable } from '../node/closable';
import { Dispatcher } from './dispatcher';
import { checkLink, loadBullmq, type Link, type QueueOptions } from './protocol';

/**
 * Options of {@link queueEvaluator}.
 *
 * @category BullMQ
 */
export interface QueueEvaluatorOptions extends QueueOptions {
  /** Genomes in one job. Default: enough for four jobs for each worker. */
  readonly chunkSize?: number;
}

const CALLER = 'queueEvaluator';

async function connect(link: Link): Promise<Dispatcher> {
  const { Queue, QueueEvents } = await loadBullmq(CALLER);
  const { queue, connection } = link;
  // Reading events from the start leaves no moment in which a quick job's result could be missed.
  const events = new QueueEvents(queue, { connection, lastEventId: '0-0' });
  return new Dispatcher(CALLER, link, new Queue(queue, { connection }), events);
}

/**
 * Scores genomes on other processes or machines, each running {@link queueWorker}. Needs `bullmq`,
 * `ioredis` and a Redis server. The run survives the death of a worker and a restart of Redis.
 * Call `close`, or the connections keep the process alive.
 *
 * @example
 * ```ts
 * import { bits, evolveAsync } from 'allele';
 * import { queueEvaluator, queueWorker } from 'allele/bullmq';
 *
 * const link = { connection: process.env.REDIS_URL ?? '', queue: 'ones' };
 * const fitness = (genome: readonly number[]) => genome.reduce((sum, bit) => sum + bit);
 * const worker = await queueWorker({ ...link, fitness }); // usually on another machine
 *
 * const evaluator = queueEvaluator(link);
 * const { best } = await evolveAsync({ representation: bits(20), maximize: evaluator, stop: { target: 20 } });
 * await Promise.all([evaluator.close(), worker.close()]);
 * console.log(best.fitness);
 * ```
 * @category BullMQ
 */
export function queueEvaluator<G = unknown, F = number>(
  options: QueueEvaluatorOptions,
): Evaluator<G, F> & Closable {
  const link = checkLink(CALLER, options, ['chunkSize']);
  const { chunkSize } = options;
  if (chunkSize !== undefined) checkInteger(CALLER, 'chunkSize', chunkSize, 1);
  let connecting: Promise<Dispatcher> | undefined;
  let closed = false;

  async function evaluate(genomes: readonly G[], request: EvaluationRequest<F>): Promise<void> {
    if (closed) throw new Error(`${CALLER}: the evaluator is closed`);
    const dispatcher = await (connecting ??= connect(link));
    const { signal, timeoutSeconds, succeed, fail } = request;
    if (signal.aborted) return;

    async function score(from: number, to: number): Promise<void> {
      const chunk = { genomes: encode(CALLER, genomes.slice(from, to)), timeoutSeconds };
      const outcomes = await dispatcher.send(chunk, signal);
      if (typeof outcomes !== 'string') {
        return outcomes.forEach((outcome, i) => {
          if ('fitness' in outcome) succeed(from + i, decode(CALLER, outcome.fitness) as F);
          else fail(from + i, Object.assign(new Error(outcome.message), { name: outcome.name }));
        });
      }
      if (!outcomes.includes('stalled')) throw new Error(`${CALLER}: a worker failed: ${outcomes}`);
      // One genome may be to blame for the lost chunk, so each gets a job of its own.
      if (to - from > 1)
        await Promise.all(tabulate(to - from, (i) => score(from + i, from + i + 1)));
      else
        fail(
          from,
          new Error(
            `${CALLER}: a genome's workers kept dying, or blocked for longer than lockSeconds`,
          ),
        );
    }

    const size = chunkSize ?? Math.ceil(genomes.length / (4 * dispatcher.workers));
    const starts = tabulate(Math.ceil(genomes.length / size), (i) => i * size);
    await Promise.all(starts.map((from) => score(from, Math.min(from + size, genomes.length))));
  }

  async function release(): Promise<void> {
    closed = true;
    await connecting?.then(
      (dispatcher) => dispatcher.close(),
      () => undefined,
    );
  }

  return { evaluate, ...closable(release) };
}
