/**
 * What a driver asks of an {@link Evaluator}, besides the genomes.
 *
 * @category Running
 */
export interface EvaluationRequest<F = number> {
  /** Aborted once the results are no longer wanted. Start nothing more, and cancel what you can. */
  readonly signal: AbortSignal;
  /** The longest that one evaluation may take before it counts as failed. */
  readonly timeoutSeconds?: number;
  /** True once the run's time is up, though it still wants a first fitness. Wait for no outage then. */
  readonly expired?: () => boolean;
  /** Hands in the fitness of the genome at `index`. */
  readonly succeed: (index: number, fitness: F) => void;
  /** Reports that the genome at `index` could not be scored. The driver's failure policy applies. */
  readonly fail: (index: number, error: unknown) => void;
}

/**
 * Scores genomes somewhere else: in one call, on threads, or on other machines. Give it to
 * {@link runAsync} or {@link evolveAsync} in place of the fitness function.
 *
 * @category Running
 */
export interface Evaluator<G, F = number> {
  /** How many genomes it can score at once, if it knows. An `eager` run keeps that many under way. */
  readonly slots?: number;
  /** Reports on each genome once, in any order. A rejection ends the run, whatever the policy. */
  readonly evaluate: (genomes: readonly G[], request: EvaluationRequest<F>) => Promise<void>;
}

/**
 * A fitness function that may be asynchronous. `signal` aborts on a timeout or at the run's end.
 *
 * @category Running
 */
export type AsyncFitness<G, F = number> = (
  genome: G,
  context: { readonly signal: AbortSignal },
) => F | PromiseLike<F>;

export const isEvaluator = <G, F>(value: unknown): value is Evaluator<G, F> =>
  typeof (value as Evaluator<G, F> | undefined)?.evaluate === 'function';

export function timeoutError(seconds: number): Error {
  const error = new Error(`an evaluation took longer than timeoutSeconds, ${seconds}`);
  return Object.assign(error, { name: 'TimeoutError' });
}
