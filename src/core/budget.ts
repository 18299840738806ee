import type { StepContext } from './context';

/** How many evaluations the run can expect to make in all; Infinity if it has no limit on them or on time. */
export function expectedEvaluations({
  budget,
  evaluations,
}: Pick<StepContext<unknown>, 'budget' | 'evaluations'>): number {
  if (!budget || budget.seconds === Infinity) return budget?.evaluations ?? Infinity;
  return Math.min(budget.evaluations, Math.max(1, evaluations) / Math.max(budget.spent, 1e-9));
}
