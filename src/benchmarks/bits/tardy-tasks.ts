import { tabulate } from '../../util/arrays';
import { refuse } from '../../core/check';
import { readLength, type Benchmark, type BenchmarkOptions } from '../benchmark';
import { bitBenchmark } from './unitation';

/**
 * A task of {@link minimumTardyTasks}.
 *
 * @category Benchmarks
 */
export interface TardyTask {
  readonly duration: number;
  readonly deadline: number;
  /** The cost of not running it. */
  readonly weight: number;
}

function twentyTasks(): TardyTask[] {
  const durations = [2, 4, 1, 7, 4, 3, 5, 2, 4, 7, 2, 9, 8, 6, 1, 4, 9, 7, 8, 2];
  const deadlines = [3, 5, 6, 8, 10, 15, 16, 20, 25, 29, 30, 36, 49, 59, 80, 81, 89, 97, 100, 105];
  const weights = [15, 20, 16, 19, 10, 25, 17, 18, 21, 17, 31, 2, 26, 42, 50, 19, 17, 21, 22, 13];
  return durations.map((duration, i) => ({ duration, deadline: deadlines[i], weight: weights[i] }));
}

function scalableTask(index: number): TardyTask {
  const [block, k] = [Math.floor(index / 5), index % 5];
  const weight = [60 * (block + 1), 40 * (block + 1), 7, 3, 50 * (block + 1)][k];
  return { duration: 3 * (k + 1), deadline: 5 * (k + 1) + 24 * block, weight };
}

/** The most weight that can be run in time, by dynamic programming over the finishing time. */
function mostWeight(tasks: readonly TardyTask[]): number {
  const best = new Float64Array(tasks[tasks.length - 1].deadline + 1);
  for (const { duration, deadline, weight } of tasks) {
    for (let end = deadline; end >= duration; end--)
      best[end] = Math.max(best[end], best[end - duration] + weight);
  }
  return best.reduce((a, b) => Math.max(a, b));
}

/**
 * The minimum tardy task problem (MTTP), with the instances of Khuri, Bäck and Heitkötter: 20 tasks
 * by default, or another multiple of 5 from their scalable series.
 *
 * A 1 asks for a task, and tasks run in order. The fitness is 1 over the weight of the tasks not
 * run, to which the weight of all is added if any task asked for would be late.
 *
 * @category Benchmarks
 */
export function minimumTardyTasks(
  options: BenchmarkOptions = {},
): Benchmark & { readonly tasks: readonly TardyTask[] } {
  const length = readLength('minimumTardyTasks', options, 20);
  if (length % 5) refuse('minimumTardyTasks', 'length', 'a multiple of 5', length);
  const tasks = length === 20 ? twentyTasks() : tabulate(length, scalableTask);
  const total = tasks.reduce((sum, { weight }) => sum + weight, 0);
  const fitness = (genome: readonly number[]): number => {
    let [time, lost, penalty] = [0, total, 0];
    for (let i = 0; i < length; i++) {
      if (!genome[i]) continue;
      const { duration, deadline, weight } = tasks[i];
      if (time + duration > deadline) penalty = total;
      else {
        time += duration;
        lost -= weight;
      }
    }
    return 1 / (lost + penalty);
  };
  return {
    ...bitBenchmark('minimumTardyTasks', length, 1 / (total - mostWeight(tasks)), fitness),
    tasks,
  };
}
