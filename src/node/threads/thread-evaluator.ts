import { indices, tabulate } from '../../util/arrays';
import { checkInteger, checkOptions, checkPositive, refuse } from '../../core/check';
import type { EvaluationRequest, Evaluator } from '../../engine/async/evaluator';
import { following } from '../../engine/async/signals';
import { closable, type Closable } from '../closable';
import type { ChunkResult } from './chunk-task';
import { CRASH_RETRIES, moduleUrl, startPool, threadCount, type Pool } from './pool';
import { runChunk, type Loss } from './run-chunk';
import { unpackThrown } from './thrown';

/**
 * Options of {@link threadEvaluator}.
 *
 * @category Node
 */
export interface ThreadEvaluatorOptions {
  /** The module that exports the fitness function: a path or a file URL. Under tsx it may be TypeScript. */
  readonly module: string | URL;
  /** The name of the export. Default: `default`. */
  readonly name?: string;
  /** Default: the number of cores. */
  readonly threads?: number;
  /** Genomes in one message. Default: chunks shrink as a batch ends, so threads finish together. */
  readonly chunkSize?: number;
  /**
   * How long a thread may take to load the module, before an error ends the run. Default: no limit, or in a
   * run with `timeoutSeconds` the longer of that and 60.
   */
  readonly loadSeconds?: number;
}

const CALLER = 'threadEvaluator';

/** A module may read a large model, so it gets far longer to load than most evaluations take. */
const LOAD_SECONDS = 60;

/**
 * Scores genomes on worker threads, with a fitness function that a module exports. Needs `piscina`.
 *
 * If a thread dies, its genomes go to another; a genome that kills three threads counts as a
 * failed evaluation. `timeoutSeconds` ends even an endless loop. Idle threads do not keep the
 * process alive, and `close` or `await using` frees them at once.
 *
 * @example
 * ```ts
 * /// <reference types="node" />
 * import { writeFileSync } from 'node:fs';
 * import { bits, evolveAsync } from 'allele';
 * import { threadEvaluator } from 'allele/node';
 *
 * writeFileSync('ones.mjs', 'export default (genome) => genome.reduce((a, b) => a + b);');
 * const threads = threadEvaluator({ module: 'ones.mjs', threads: 2 });
 * const { best } = await evolveAsync({ representation: bits(20), maximize: threads, stop: { target: 20 } });
 * await threads.close();
 * console.log(best.fitness);
 * ```
 * @category Node
 */
export function threadEvaluator<G = unknown, F = number>(
  options: ThreadEvaluatorOptions,
): Evaluator<G, F> & Closable {
  checkOptions(CALLER, options, ['module', 'name', 'threads', 'chunkSize', 'loadSeconds']);
  const { name = 'default', chunkSize, loadSeconds } = options;
  const module = moduleUrl(CALLER, options.module);
  const threads = threadCount(CALLER, options.threads);
  if (typeof name !== 'string') refuse(CALLER, 'name', 'the name of an export', name);
  if (chunkSize !== undefined) checkInteger(CALLER, 'chunkSize', chunkSize, 1);
  if (loadSeconds !== undefined && loadSeconds !== Infinity)
    checkPositive(CALLER, 'loadSeconds', loadSeconds);
  let starting: Promise<Pool> | undefined;
  let closed = false;

  function checkOpen(): void {
    if (closed) throw new Error(`${CALLER}: the evaluator is closed`);
  }

  async function evaluate(genomes: readonly G[], request: EvaluationRequest<F>): Promise<void> {
    checkOpen();
    const pool = await (starting ??= startPool(CALLER, threads));
    const { timeoutSeconds, expired } = request;
    const limits = {
      timeoutSeconds,
      expired,
      loadSeconds: loadSeconds ?? Math.max(LOAD_SECONDS, timeoutSeconds ?? Infinity),
    };
    const waiting = indices(genomes.length).reverse();
    const crashes = new Uint8Array(genomes.length);

    function settle(chunk: number[], result: ChunkResult | Loss): void {
      if ('fault' in result) throw new Error(`${CALLER}: ${result.fault}`);
      if (Array.isArray(result)) {
        return result.forEach((outcome, i) =>
          'fitness' in outcome
            ? request.succeed(chunk[i], outcome.fitness as F)
            : request.fail(chunk[i], unpackThrown(outcome)),
        );
      }
      const culprit = chunk[result.position];
      const givesUp = result.timedOut || crashes[culprit]++ >= CRASH_RETRIES;
      if (givesUp) request.fail(culprit, result.error);
      for (const index of chunk) if (!givesUp || index !== culprit) waiting.push(index);
    }

    async function feedOneThread(): Promise<void> {
      while (waiting.length && !request.signal.aborted) {
        const chunk = waiting
          .splice(-(chunkSize ?? Math.ceil(waiting.length / (2 * threads))))
          .reverse();
        const task = { module, name, genomes: chunk.map((i) => genomes[i]) };
        const result = await following(request.signal, (controller) =>
          runChunk(pool, task, controller, limits),
        );
        checkOpen();
        if (!request.signal.aborted) settle(chunk, result);
      }
    }

    await Promise.all(tabulate(threads, feedOneThread));
  }

  async function release(): Promise<void> {
    closed = true;
    await starting?.then(
      (pool) => pool.destroy(),
      () => undefined,
    );
  }

  return { evaluate, slots: threads, ...closable(release) };
}
