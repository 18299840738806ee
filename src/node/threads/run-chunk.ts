import { timeoutError, type EvaluationRequest } from '../../engine/async/evaluator';
import type { ChunkResult, ChunkTask } from './chunk-task';
import { createStopwatch, LOAD_GRACE_SECONDS, stillLoading } from './loading';
import type { Pool } from './pool';
import { createStatus, POSITION, sharedClock, SINCE, Stage, STAGE } from './task-status';

/** How often a chunk's status is read, which is how closely a timeout is kept. */
const WATCH_MILLISECONDS = 10;

/** A chunk's end without a result: the genome at `position` overran, or its thread died. */
export interface Loss {
  readonly position: number;
  readonly error: unknown;
  readonly timedOut: boolean;
}

export interface ChunkLimits extends Pick<EvaluationRequest, 'timeoutSeconds' | 'expired'> {
  readonly loadSeconds: number;
}

/** Returns a function that tells, at each tick, whether a task has passed a limit, and what follows. */
function createLimitCheck(
  { module, status }: ChunkTask,
  { timeoutSeconds = Infinity, loadSeconds, expired }: ChunkLimits,
): () => ChunkResult | Loss | undefined {
  const [loadingFor, lateFor] = [createStopwatch(), createStopwatch()];
  return () => {
    const [stage, position, since] = [status[STAGE], status[POSITION], status[SINCE]];
    if (stage === Stage.done) return undefined;
    if (stage === Stage.scoring) {
      if (sharedClock() - since < 1000 * timeoutSeconds) return undefined;
      return { position, error: timeoutError(timeoutSeconds), timedOut: true };
    }
    const isLoading = stage === Stage.loading;
    if (loadingFor(isLoading) >= loadSeconds)
      return { fault: `${module} took longer to load than loadSeconds, ${loadSeconds}` };
    // A task in the queue may be behind one evaluation that is within its time.
    if (lateFor(!!expired?.()) < LOAD_GRACE_SECONDS + (isLoading ? 0 : timeoutSeconds))
      return undefined;
    const busy = 'stop.seconds ran out before the first fitness: no thread is free';
    return { fault: isLoading ? stillLoading(module) : busy };
  };
}

/** Scores a chunk on a thread, which is ended through `controller` if it passes a limit. */
export async function runChunk(
  pool: Pool,
  chunk: Omit<ChunkTask, 'status'>,
  controller: AbortController,
  limits: ChunkLimits,
): Promise<ChunkResult | Loss> {
  const task = { ...chunk, status: createStatus() };
  const check = createLimitCheck(task, limits);
  let overrun: ChunkResult | Loss | undefined;
  const timer = setInterval(() => (overrun ??= check()) && controller.abort(), WATCH_MILLISECONDS);
  try {
    return await pool.run<ChunkResult>('scoreChunk', task, controller.signal);
  } catch (error) {
    if (pool.fault) throw error;
    if ((error as Error)?.name === 'DataCloneError')
      return { fault: `genomes and fitnesses must be plain data: ${error}` };
    return overrun ?? { position: task.status[POSITION], error, timedOut: false };
  } finally {
    clearInterval(timer);
  }
}
