import { tabulate } from '../util/arrays';
import { checkInteger } from '../core/check';
import type { EvaluationRequest, Evaluator } from '../engine/async/evaluator';
import { unpackError } from '../engine/async/portable-error';
import { following } from '../engine/async/signals';
import { decode, encode } from '../engine/checkpoint/encoding';
import { closable, type Closable } from '../node/closable';
import { Dispatcher, JOBS_PER_SLOT, type Batch } from './dispatcher';
import { checkLink, loadQueues, type QueueOptions } from './link';

/**
 * Options of {@link queueEvaluator}.
 *
 * @category BullMQ
 */
export interface QueueEvaluatorOptions extends QueueOptions {
  /** Genomes in one job. Default: enough for four jobs for each slot of the workers. */
  readonly chunkSize?: number;
}

const CALLER = 'queueEvaluator';

/** Jobs in the first batch, at most. Workers may still be starting then, so it is cut fine. */
const FIRST_JOBS = 1024;

/** A few jobs wait in Redis, so that a slot that comes free need not wait for the round trip. */
const OVERBOOKING = 9 / 8;

/** Scores `genomes[from..to)` as one job. */
async function scoreRange<G, F>(
  send: (genomes: readonly G[]) => ReturnType<Dispatcher['send']>,
  genomes: readonly G[],
  request: EvaluationRequest<F>,
  [from, to]: readonly [number, number],
): Promise<void> {
  const outcomes = await send(genomes.slice(from, to));
  if (typeof outcomes !== 'string') {
    return outcomes.forEach((outcome, i) => {
      if ('fitness' in outcome) request.succeed(from + i, decode(CALLER, outcome.fitness) as F);
      else request.fail(from + i, unpackError(outcome));
    });
  }
  if (!outcomes.includes('stalled')) throw new Error(`${CALLER}: a worker failed: ${outcomes}`);
  if (to - from === 1) {
    const message = "a genome's workers kept dying, or blocked for longer than lockSeconds";
    return request.fail(from, new Error(`${CALLER}: ${message}`));
  }
  // One genome may be to blame for the lost chunk, so each gets a job of its own.
  await Promise.all(
    tabulate(to - from, (i) => scoreRange(send, genomes, request, [from + i, from + i + 1])),
  );
}

/**
 * Scores genomes on other processes or machines, each running {@link queueWorker}. Needs `bullmq`,
 * `ioredis` and a Redis server. The run survives the death of a worker and a restart of Redis.
 * Call `close`, or the connections keep the process alive.
 *
 * @example
 * ```ts
 * /// <reference types="node" />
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
  let dispatcher: Dispatcher | undefined;
  let closed = false;

  async function evaluate(genomes: readonly G[], request: EvaluationRequest<F>): Promise<void> {
    if (!closed) connecting ??= loadQueues(CALLER).then((all) => new Dispatcher(CALLER, link, all));
    const slots = dispatcher?.slots;
    const open = (dispatcher = await connecting);
    if (closed || !open) throw new Error(`${CALLER}: the evaluator is closed`);
    const { signal, timeoutSeconds, expired } = request;
    const size =
      chunkSize ?? Math.ceil(genomes.length / (slots ? JOBS_PER_SLOT * slots : FIRST_JOBS));
    const ranges = tabulate(
      Math.ceil(genomes.length / size),
      (i) => [i * size, Math.min((i + 1) * size, genomes.length)] as const,
    );
    await following(signal, (controller) => {
      const batch: Batch = { controller, expired, timeoutSeconds };
      const send = (some: readonly G[]): ReturnType<Dispatcher['send']> =>
        open.send(batch, { genomes: encode(CALLER, some), timeoutSeconds });
      return open.run(batch, () =>
        Promise.all(ranges.map((range) => scoreRange(send, genomes, request, range))),
      );
    }).catch((error: unknown) => {
      if (!signal.aborted) throw error;
    });
  }

  async function release(): Promise<void> {
    closed = true;
    await connecting?.then(
      (open) => open.close(),
      () => undefined,
    );
  }

  return {
    evaluate,
    get slots() {
      return Math.ceil((dispatcher?.slots ?? 0) * OVERBOOKING);
    },
    ...closable(release),
  };
}
