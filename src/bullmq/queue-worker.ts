import { checkFunction, checkPositive } from '../core/check';
import { isEvaluator, type AsyncFitness, type Evaluator } from '../engine/async/evaluator';
import { decode, encode } from '../engine/checkpoint/encoding';
import { toEvaluator } from '../engine/run-async';
import { closable, type Closable } from '../node/closable';
import {
  checkLink,
  inTime,
  loadBullmq,
  unreachable,
  type Chunk,
  type Outcome,
  type QueueOptions,
} from './protocol';

/**
 * Options of {@link queueWorker}.
 *
 * @category BullMQ
 */
export interface QueueWorkerOptions<G, F = number> extends QueueOptions {
  /** The fitness function, or an evaluator such as `threadEvaluator` to use all cores. */
  readonly fitness: AsyncFitness<G, F> | Evaluator<G, F>;
  /** The most calls of a fitness function under way at once. Default: 1. */
  readonly concurrency?: number;
  /**
   * How long a worker may be silent before its job goes to another. A synchronous evaluation must
   * take less than half of this; put a longer one on threads. Default: 30.
   */
  readonly lockSeconds?: number;
  /** Told of connection errors, after which the worker reconnects by itself. */
  readonly onError?: (error: Error) => void;
}

const CALLER = 'queueWorker';

async function scoreChunk<G, F>(evaluator: Evaluator<G, F>, chunk: Chunk): Promise<Outcome[]> {
  const fitnesses = new Map<number, F>();
  const outcomes: Outcome[] = [];
  await evaluator.evaluate(decode(CALLER, chunk.genomes) as G[], {
    signal: new AbortController().signal,
    timeoutSeconds: chunk.timeoutSeconds,
    succeed: (index, fitness) => void fitnesses.set(index, fitness),
    fail(index, error) {
      const { name, message } = error instanceof Error ? error : new Error(String(error));
      outcomes[index] = { name, message };
    },
  });
  for (const [index, fitness] of fitnesses) outcomes[index] = { fitness: encode(CALLER, fitness) };
  return outcomes;
}

/**
 * Starts a worker that scores the genomes sent by {@link queueEvaluator}, and resolves once it is
 * connected. `close` waits for the job in hand.
 *
 * @throws If Redis cannot be reached within `waitSeconds`.
 * @category BullMQ
 */
export async function queueWorker<G, F = number>(
  options: QueueWorkerOptions<G, F>,
): Promise<Closable> {
  const link = checkLink(CALLER, options, ['fitness', 'concurrency', 'lockSeconds', 'onError']);
  const { fitness, lockSeconds = 30, onError } = options;
  const { concurrency = isEvaluator(fitness) ? undefined : 1 } = options;
  const evaluator = toEvaluator(CALLER, 'fitness', fitness, concurrency);
  checkPositive(CALLER, 'lockSeconds', lockSeconds);
  if (onError !== undefined) checkFunction(CALLER, 'onError', onError);

  const { Worker } = await loadBullmq(CALLER);
  let inHand: Promise<unknown> = Promise.resolve();
  const worker = new Worker<Chunk>(
    link.queue,
    (job) => (inHand = scoreChunk(evaluator, job.data)),
    {
      connection: link.connection,
      lockDuration: Math.ceil(1000 * lockSeconds),
      stalledInterval: Math.ceil(250 * lockSeconds),
      maxStalledCount: 2,
    },
  );
  let lastError: Error | undefined;
  worker.on('error', (error) => {
    lastError = error;
    onError?.(error);
  });
  if (!(await inTime(worker.waitUntilReady(), link.waitSeconds))) {
    link.abandon();
    await inTime(worker.close(true), 1);
    throw unreachable(CALLER, link, lastError);
  }
  return closable(async () => {
    const closing = worker.close();
    await inHand.catch(() => undefined);
    const isClean = await inTime(closing, link.waitSeconds);
    link.abandon();
    if (!isClean) await inTime(worker.disconnect(), 1);
  });
}
