import { ranksAsFailed } from '../../core/goal';
import type { Individual } from '../../core/individual';
import type { Ledger } from '../ledger';

/** Work that yields batches to a driver, which may leave holes in its answer once the run has expired. */
export type Scoring<G, F, R> = Generator<G[], R, readonly F[] | undefined>;

/** Three more failures in a row, each between two calls that succeed, are no accident. */
const RETRIES = 3;

/** The most members that are sure to be settled, one way or the other, within so many calls. */
export const settledWithin = (calls: number): number =>
  Math.max(1, Math.floor((calls - 2 * RETRIES) / (1 + RETRIES)));

/**
 * Scores stored members again, and returns the new fitness of each genome that got one. A call that fails
 * where it once succeeded may be the fault of the service and not of the genome, so it gives no fitness
 * unless it fails again and again while a control succeeds.
 *
 * @param control - A good member. A poor one proves little, since a fitness may reject it without its service.
 */
export function* scoreAgain<G, F>(
  ledger: Ledger<G, F, unknown>,
  members: readonly Individual<G, F>[],
  control?: Individual<G, F>,
): Scoring<G, F, Map<G, F>> {
  const hasFailed = (fitness: F): boolean => ranksAsFailed(fitness, ledger.goal);
  const fitnesses = new Map<G, F>();
  let open = [...new Map(members.map((member) => [member.genome, member])).values()];
  let isSteady = !!control;
  for (let round = 0; open.length && round <= RETRIES; round++) {
    const controls = round && control ? [control] : [];
    const wanted = [...controls, ...open, ...controls].map(({ genome }) => genome);
    const batch = ledger.best && ledger.expired() ? [] : wanted.slice(0, ledger.room());
    const results = batch.length ? ledger.record(batch, (yield ledger.send(batch)) ?? []) : [];
    // `filter` passes over holes.
    const isCut = results.filter(() => true).length < wanted.length;
    const isDown = isCut || (!!round && hasFailed(results.at(-1) as F));
    isSteady &&= !isDown && !(round && hasFailed(results[0]));
    open = open.filter(({ genome, fitness: stored }, i) => {
      const at = controls.length + i;
      const counts =
        at in results &&
        (!hasFailed(results[at]) || hasFailed(stored) || (round === RETRIES && isSteady));
      if (counts) fitnesses.set(genome, results[at]);
      return !counts;
    });
    if (isDown) break;
  }
  return fitnesses;
}
