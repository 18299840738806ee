import { setTimeout as sleep } from 'node:timers/promises';
import { checkFunction, checkPositive } from '../core/check';
import { isEvaluator, type AsyncFitness, type Evaluator } from '../engine/async/evaluator';
import { packError } from '../engine/async/portable-error';
import { decode, encode } from '../engine/checkpoint/encoding';
import { toEvaluator } from '../engine/run-async';
import { closable, type Closable } from '../node/closable';
import { TICK_MILLISECONDS } from '../node/unblocked-clock';
import { backOffOnErrors, RETRY_MILLISECONDS, withoutRepeats } from './back-off';
import { Heartbeat } from './heartbeat';
import { checkLink, isRefusal, loadQueues, outage, type QueueOptions } from './link';
import type { Answer, Chunk, Outcome } from './protocol';
import { CLOSING_SECONDS, inTime, withGrace } from './waiting';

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
  /** Told of connection errors, after which the worker reconnects by itself. A message repeats at most once a second. */
  readonly onError?: (error: Error) => void;
}

const CALLER = 'queueWorker';

/** The slots of a worker whose `concurrency` is Infinity, as far as jobs are dealt out by them. */
const UNBOUNDED_SLOTS = 256;

/** How often in `lockSeconds` workers look for the jobs of one that died, which adds little to the lock's own time. */
const STALL_CHECKS = 4;
/** A job may lose this many workers by chance. One more, and its genomes are suspected. */
const MOST_STALLS = 2;
/** How long an idle worker's request for a job blocks. Only its reply shows that the connection lives. */
const IDLE_SECONDS = 1;

/** Frees the slot of a call that ignores its signal for `seconds`, which would otherwise be lost for good. */
function abandoningHungCalls<G, F>(
  fitness: AsyncFitness<G, F> | Evaluator<G, F>,
  seconds: number,
): AsyncFitness<G, F> | Evaluator<G, F> {
  if (typeof fitness !== 'function' || isEvaluator(fitness)) return fitness;
  return (genome, context) => withGrace(fitness(genome, context), context.signal, seconds);
}

async function scoreChunk<G, F>(
  evaluator: Evaluator<G, F>,
  { genomes, timeoutSeconds }: Chunk,
  signal: AbortSignal,
  graceSeconds: number,
): Promise<Outcome[]> {
  const fitnesses = new Map<number, F>();
  const outcomes: Outcome[] = [];
  const scoring = evaluator.evaluate(decode(CALLER, genomes) as G[], {
    signal,
    timeoutSeconds,
    succeed: (index, fitness) => void fitnesses.set(index, fitness),
    fail: (index, error) => void (outcomes[index] = packError(error)),
  });
  // A fitness that ignores its signal keeps its slot, so the job is held for as long.
  await withGrace(scoring, signal, graceSeconds).catch((error: unknown) =>
    signal.aborted ? undefined : Promise.reject(error),
  );
  for (const [index, fitness] of fitnesses) outcomes[index] = { fitness: encode(CALLER, fitness) };
  return outcomes;
}

/**
 * Starts a worker that scores the genomes sent by {@link queueEvaluator}, and resolves once it is
 * connected. `close` waits for the jobs in hand. The fitness's `signal` aborts when its run has ended or
 * died. A call that goes on for `waitSeconds` after that loses its slot to the next.
 *
 * @throws If Redis cannot be reached, or refuses the worker, for `waitSeconds`.
 * @category BullMQ
 */
export async function queueWorker<G, F = number>(
  options: QueueWorkerOptions<G, F>,
): Promise<Closable> {
  const link = checkLink(CALLER, options, ['fitness', 'concurrency', 'lockSeconds', 'onError']);
  const { fitness, lockSeconds = 30, onError } = options;
  const { concurrency = isEvaluator(fitness) ? undefined : 1 } = options;
  const evaluator = toEvaluator(
    CALLER,
    'fitness',
    abandoningHungCalls(fitness, link.waitSeconds),
    concurrency,
  );
  checkPositive(CALLER, 'lockSeconds', lockSeconds);
  if (onError !== undefined) checkFunction(CALLER, 'onError', onError);
  const slots = concurrency === Infinity ? UNBOUNDED_SLOTS : Math.max(1, evaluator.slots ?? 1);

  const { bullmq, ioredis } = await loadQueues(CALLER);
  const client = link.connect(ioredis);
  const heartbeat = new Heartbeat(link, client, slots, lockSeconds);
  const inHand = new Set<Promise<Answer>>();
  const worker = new bullmq.Worker<Chunk, Answer>(
    link.queue,
    async ({ id = '', data }) => {
      if (!data.genomes) return null;
      const answer = heartbeat.whileWanted(id, data.lease, (signal) =>
        scoreChunk(evaluator, data, signal, link.waitSeconds),
      );
      inHand.add(answer);
      return answer.finally(() => inHand.delete(answer));
    },
    {
      connection: client,
      prefix: link.prefix,
      autorun: false,
      lockDuration: Math.ceil(1000 * lockSeconds),
      stalledInterval: Math.ceil((1000 * lockSeconds) / STALL_CHECKS),
      maxStalledCount: MOST_STALLS,
      runRetryDelay: RETRY_MILLISECONDS,
      drainDelay: IDLE_SECONDS,
      // A job that has expired has lost its own options.
      removeOnComplete: { count: 0 },
      removeOnFail: { count: 0 },
    },
  );
  // It takes as many jobs as fill its slots and no more, which other workers could be scoring.
  worker.on('active', ({ data }) => {
    worker.concurrency = Math.ceil(slots / ((data.genomes as unknown[])?.length || 1));
  });
  let lastError: Error | undefined;
  const backOff = backOffOnErrors(worker);
  const tellUser = onError && withoutRepeats(onError);
  const report = (error: Error): void => {
    lastError = link.removeSecrets(error);
    if (isRefusal(error)) heartbeat.noteRefusal(error);
    if (worker.isRunning()) backOff();
    tellUser?.(error);
  };
  worker.on('error', report);

  async function release(isGraceful: boolean): Promise<void> {
    const closing = worker.close(!isGraceful);
    await Promise.allSettled(inHand);
    const isClean = await inTime(closing, isGraceful ? link.waitSeconds : CLOSING_SECONDS);
    link.abandon();
    await inTime(heartbeat.stop(), CLOSING_SECONDS);
    if (!isClean) await inTime(worker.disconnect(), CLOSING_SECONDS);
    client.disconnect();
  }

  let isStarting = true;
  async function register(): Promise<void> {
    await worker.waitUntilReady();
    while (isStarting) {
      try {
        return await heartbeat.beat();
      } catch (error) {
        lastError = error as Error;
        await sleep(TICK_MILLISECONDS);
      }
    }
  }

  const isReady = await inTime(register(), link.waitSeconds);
  isStarting = false;
  if (!isReady) {
    const error = outage(CALLER, link, link.waitSeconds, lastError);
    link.abandon();
    await release(false);
    throw error;
  }
  worker.run().catch(report);
  return closable(() => release(true));
}
