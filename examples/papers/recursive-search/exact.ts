import { timeWindows, type LinearSolver } from 'allele';
import { solveProgram } from '../../shared/highs';
import type { Project } from './project';

/** Lifts the late flows of a long project above the solver's tolerance for costs. */
const SCALE = 1e4;

/**
 * The optimum by a linear programme: with y = exp(-rate × start), flows and lags are linear in y.
 *
 * In a long project y falls below the solver's tolerance, so each start is counted from the
 * earliest possible, and lags that can never bind are left out. Neither can lower the optimum.
 */
export function linearOptimum(solver: LinearSolver, project: Project): number {
  const { durations, lags, deadline, cashFlows, discountRate } = project;
  const { earliest, latest } = timeWindows({ durations, lags, deadline });
  const discount = (time: number): number => Math.exp(-discountRate * time);
  const result = solveProgram(solver, {
    direction: 'maximize',
    variables: durations.map((duration, i) => ({
      cost: SCALE * cashFlows[i] * discount(earliest[i] + duration),
      min: i ? discount(deadline - duration - earliest[i]) : 1,
      max: discount(-earliest[i]),
    })),
    constraints: lags
      .filter(({ from, to, lag }) => latest[from] + lag >= earliest[to])
      .map(({ from, to, lag }) => ({
        variables: [to, from],
        coefficients: [1, -discount(earliest[from] + lag - earliest[to])],
        max: 0,
      })),
  });
  if (result.status !== 'optimal') throw new Error(`the linear programme is ${result.status}`);
  return result.solution.value / SCALE;
}
