import type { AlgorithmState } from '../../core/algorithm';
import type { Goal } from '../../core/goal';
import type { Pausing } from '../../core/pause';
import type { HistoryEntry, Progress } from '../progress';
import { fitnessStatistics, type Statistics } from '../statistics';
import type { FrameOptions } from './read-options';
import type { Solver } from './solver';
import type { SolverProgress } from './solver-types';

export type Shown<P> = P & Required<Omit<SolverProgress, 'best'>>;

/** Turns the driver's generations into a solver's progress and history. */
export class Reports<G, F, S extends AlgorithmState<G, F>, P> {
  readonly history: HistoryEntry[] = [];
  private latest?: readonly [Progress<G, F, S>, Shown<P>];

  constructor(
    private readonly solver: Solver<G, F, S, P, unknown>,
    private readonly options: FrameOptions<Shown<P>>,
  ) {}

  statisticsOf(progress: Progress<G, F, S>): Statistics {
    const { statistics, algorithm } = this.solver;
    if (statistics) return statistics(progress);
    const { best, population } = progress;
    const goal = algorithm.goal as Goal<F>;
    const isAhead = population.every(({ fitness }) => goal.compare(best.fitness, fitness) < 0);
    return isAhead ? fitnessStatistics([best, ...population], goal) : progress.statistics;
  }

  *show(progress: Progress<G, F, S>): Pausing<Shown<P>> {
    if (this.latest?.[0] === progress) return this.latest[1];
    const { generation, evaluations, seconds, stagnation, checkpoint } = progress;
    const statistics = this.statisticsOf(progress);
    const common = { generation, evaluations, seconds, stagnation, statistics, checkpoint };
    this.latest = [progress, { ...common, ...(yield* this.solver.describe(progress)) }];
    return this.latest[1];
  }

  /** @param isWanted - True if a stop rule will look at this generation. */
  *report(progress: Progress<G, F, S>, isWanted: boolean): Pausing<void> {
    const { generation, evaluations } = progress;
    const { history, onGeneration } = this.options;
    if (history) this.history.push({ generation, evaluations, ...this.statisticsOf(progress) });
    if (!onGeneration && !isWanted) return;
    const shown = yield* this.show(progress);
    onGeneration?.(shown);
  }
}
