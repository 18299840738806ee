/* How far a run has come, and how far it can expect to get. Every search that paces itself asks here. */
import type { StepContext } from './context';

export type Pacing = Pick<StepContext<unknown>, 'budget' | 'evaluations'>;

/** The share of the evaluations or the time that is spent, for a search whose generations are only reports. */
export const effortSpent = ({ budget }: Pacing): number =>
  // Where the two are alike, `spent` counts, since a user's wrapper may have set it.
  ((budget?.generations ?? Infinity) < Infinity ? budget?.effort : undefined) ?? budget?.spent ?? 0;

/**
 * Makes the function that gives the seconds that are left at any moment of a step, for a search that shares out
 * its time within one; Infinity if the run has no limit on them. Call it as the step begins.
 */
export function countdown({ budget }: Pick<Pacing, 'budget'>): () => number {
  const { secondsLeft = Infinity } = budget ?? {};
  if (secondsLeft === Infinity) return () => Infinity;
  const began = performance.now();
  return () => secondsLeft - (performance.now() - began) / 1000;
}

/** How many evaluations the run can expect to make in all; Infinity if it has no limit on them or on time. */
export function expectedEvaluations(context: Pacing): number {
  const { budget, evaluations } = context;
  if (!budget || budget.seconds === Infinity) return budget?.evaluations ?? Infinity;
  const share = Math.max(effortSpent(context), 1e-9);
  return Math.min(budget.evaluations, Math.max(1, evaluations) / share);
}

/**
 * How many generations the run can expect to make in all: by their limit, or at its pace so far.
 *
 * @param origin - The share of the budget that was spent before the first generation.
 * @param end - The share by which the last generation should be over, if the clock sets the pace.
 */
export function expectedGenerations(
  { budget, generation }: Pick<StepContext<unknown>, 'budget' | 'generation'>,
  origin: number,
  end: number,
): number {
  const { generations = Infinity, spent = 0 } = budget ?? {};
  if (!generation || spent <= Math.max(origin, generation / generations)) return generations;
  return Math.min(generations, (generation * (end - origin)) / (spent - origin));
}
