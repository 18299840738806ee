import { evaluate } from '../../core/algorithm';
import { show } from '../../core/check';
import { isIndividual } from '../../core/individual';
import type { Ledger } from '../ledger';
import type { Progress, StopReason } from '../progress';
import { serve } from '../serve';
import { hasData } from '../side-data';
import { substitute } from './items';

interface Member<G, F> {
  readonly genome: G;
  fitness: F;
}

type Rechecking<G, F> = Generator<G[], StopReason | undefined, readonly F[] | undefined>;

/** The fitness that made each checkpoint with which a run of this process ended. */
export const makers = new WeakMap<object, object | undefined>();

/** Scores every member of the state again, wherever the algorithm keeps it. */
function* rescore<G, F, S>(ledger: Ledger<G, F, S>, last: Progress<G, F, S>): Rechecking<G, F> {
  const copies = new Map(last.checkpoint.items?.map((item) => [item, item]));
  const { size } = copies;
  const state = substitute(last.state, copies);
  const members = [...copies.values()].slice(size).filter(isIndividual) as Member<G, F>[];
  const scored = yield* serve(ledger, evaluate<G, F>(members.map(({ genome }) => genome)));
  if (typeof scored === 'string') {
    // Cut short: the result shows only a fresh figure, and the stored checkpoint stays for next time.
    ledger.last = { ...last, population: [ledger.best as Member<G, F>] };
    return scored;
  }
  members.forEach((member, i) => (member.fitness = scored[i].fitness));
  ledger.keep(state, 0);
  return undefined;
}

/**
 * Scores a resumed run's best genome again, since the data behind the fitness may have changed. A
 * difference cannot be told from noise, so it leads to fresh fitnesses and never to a refusal.
 */
export function* recheck<G, F, S>(ledger: Ledger<G, F, S>, score: object): Rechecking<G, F> {
  const { last, goal } = ledger;
  const room = ledger.room();
  // A budget pays for the check, and a program that spends one in slices should not pay each time.
  if (!last || room <= 0 || (room < Infinity && makers.get(last.checkpoint) === score))
    return undefined;
  const { genome, fitness: stored } = last.best;
  ledger.best = undefined;
  const results = (yield [genome]) ?? [];
  // Only an abort leaves it unanswered.
  const [result = stored] = results;
  const fitness = hasData(result, goal) ? result.fitness : result;
  if (show(fitness) !== show(stored) || goal.compare(fitness, stored)) {
    ledger.record([genome], results);
    return yield* rescore(ledger, last);
  }
  ledger.best = last.best;
  ledger.checks = 1;
  return undefined;
}
