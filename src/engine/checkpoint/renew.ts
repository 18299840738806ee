/* Gives every member of a resumed run a new fitness, once the data is known to have changed. */
import type { Algorithm, AlgorithmState } from '../../core/algorithm';
import { expectedEvaluations } from '../../core/budget';
import { rescored } from '../../core/newcomers';
import type { Course } from '../course';
import type { Ledger } from '../ledger';
import type { Progress, StopReason } from '../progress';
import { membersOf, withFitnesses } from './members';
import { scoreAgain, settledWithin } from './score-again';

/** About how many more calls a run can make. */
export function callsLeft<G, F, S>(ledger: Ledger<G, F, S>): number {
  const context = ledger.context();
  return Math.min(ledger.room(), expectedEvaluations(context) - context.evaluations);
}

/** Puts new fitnesses into the state. Genomes that are still `due` stay stored, but are not reported. */
export function keepRenewed<G, F, S extends AlgorithmState<G, F>>(
  ledger: Ledger<G, F, S>,
  algorithm: Algorithm<G, F, S>,
  due: readonly G[],
  fitnesses: ReadonlyMap<G, F>,
  steps: 0 | 1 = 0,
): Progress<G, F, S> {
  const { state: old, items } = (ledger.last as Progress<G, F, S>).checkpoint;
  const state = withFitnesses(old, items, fitnesses);
  const stale = due.filter((genome) => !fitnesses.has(genome));
  ledger.noteCheck({ stale: stale.length ? stale : undefined });
  const unknown = new Map(stale.map((genome) => [genome, ledger.goal.failed]));
  const shown = rescored(algorithm, withFitnesses(state, items, unknown), ledger.context());
  if (!stale.length) return ledger.keep(shown, steps);
  const known = shown.population.filter(({ genome }) => !unknown.has(genome));
  return ledger.keep(state, steps, { ...shown, population: known.length ? known : [ledger.best] });
}

/** Scores the stale members as far as the limits and the fitness allow, and gives a reason if the run must end. */
export function* renew<G, F, S extends AlgorithmState<G, F>>(
  ledger: Ledger<G, F, S>,
  algorithm: Algorithm<G, F, S>,
): Course<G, F, S, StopReason | undefined> {
  while (ledger.openCheck?.stale) {
    const stale = new Set(ledger.openCheck.stale);
    const { state, items } = (ledger.last as Progress<G, F, S>).checkpoint;
    const due = membersOf<G, F>(state, items).filter(({ genome }) => stale.has(genome));
    const genomes = due.map(({ genome }) => genome);
    // A group whose retries the limits cut short would have to begin again in the next run.
    const group = due.slice(0, settledWithin(callsLeft(ledger)));
    const fitnesses = yield* scoreAgain(ledger, group, ledger.best);
    const progress = keepRenewed(ledger, algorithm, genomes, fitnesses);
    if (fitnesses.size || !due.length) continue;
    const reason = ledger.verdict(progress);
    if (reason) return reason;
    // Waiting for a fitness that is down counts as a generation, so that every stop rule can end it.
    yield keepRenewed(ledger, algorithm, genomes, fitnesses, 1);
  }
  return undefined;
}
