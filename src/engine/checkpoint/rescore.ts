import type { Individual } from '../../core/individual';
import type { Ledger } from '../ledger';

/** Work that yields batches to a driver, which may leave holes in its answer once the run has expired. */
export type Scoring<G, F, R> = Generator<G[], R, readonly F[] | undefined>;

export interface Rescored<G, F> {
  /** The new fitness of each genome that got one. */
  readonly fitnesses: Map<G, F>;
  /** True if a limit or a signal ended the work. */
  readonly isCut: boolean;
}

/** Three more failures in a row, each between two calls that succeed, are no accident. */
const RETRIES = 3;

/**
 * Scores stored members again. A call that fails where it once succeeded may be the fault of the service
 * and not of the genome, so it gives no fitness unless it fails again and again while a control succeeds.
 *
 * @param control - A genome that is thought to be sound, for as long as no call has succeeded.
 */
export function* rescore<G, F>(
  ledger: Ledger<G, F, unknown>,
  members: readonly Individual<G, F>[],
  control: G,
): Scoring<G, F, Rescored<G, F>> {
  const { compare, failed } = ledger.goal;
  const hasFailed = (fitness: F): boolean => compare(fitness, failed) >= 0;
  const fitnesses = new Map<G, F>();
  let open = [...new Map(members.map((member) => [member.genome, member])).values()];
  let isSteady = true;
  for (let round = 0; open.length && round <= RETRIES; round++) {
    const controls = round ? (ledger.lastSuccess ?? [control]) : [];
    const wanted = [...controls, ...open.map(({ genome }) => genome), ...controls];
    const batch = ledger.best && ledger.expired() ? [] : wanted.slice(0, ledger.room());
    const results = batch.length ? ledger.record(batch, (yield ledger.send(batch)) ?? []) : [];
    // `filter` passes over holes.
    const isCut = results.filter(() => true).length < wanted.length;
    const isDown = !!round && (isCut || hasFailed(results.at(-1) as F));
    isSteady &&= !round || !(isDown || hasFailed(results[0]));
    open = open.filter(({ genome, fitness: stored }, i) => {
      const at = controls.length + i;
      const counts =
        at in results &&
        (!hasFailed(results[at]) || hasFailed(stored) || (round === RETRIES && isSteady));
      if (counts) fitnesses.set(genome, results[at]);
      return !counts;
    });
    if (isCut || isDown) return { fitnesses, isCut };
  }
  return { fitnesses, isCut: false };
}
