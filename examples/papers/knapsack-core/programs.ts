import type { Knapsack, LinearConstraint, LinearProgram, LinearSolver } from 'allele';
import { solveProgram } from '../../shared/highs';

export function knapsackProgram(
  { profits, weights, capacities }: Knapsack,
  integer: boolean,
  ...more: LinearConstraint[]
): LinearProgram {
  const variables = [...profits.keys()];
  const rows = weights.map((coefficients, i) => ({ variables, coefficients, max: capacities[i] }));
  return {
    direction: 'maximize',
    variables: profits.map((cost) => ({ cost, max: 1, integer })),
    constraints: [...rows, ...more],
  };
}

export interface Relaxation {
  readonly bound: number;
  readonly values: readonly number[];
  readonly duals: readonly number[];
}

/** Undefined if time runs out. What strays out of range by the solver's tolerance is put back. */
export function relax(
  solver: LinearSolver,
  knapsack: Knapsack,
  seconds?: number,
): Relaxation | undefined {
  const result = solveProgram(solver, knapsackProgram(knapsack, false), { seconds });
  if (result.status !== 'optimal') return undefined;
  return {
    bound: result.solution.value,
    values: result.solution.values.map((value) => Math.min(1, Math.max(0, value))),
    duals: result.duals.map((dual) => Math.max(0, dual)),
  };
}
