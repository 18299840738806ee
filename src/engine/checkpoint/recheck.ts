/*
 * The data behind a fitness may have changed since a checkpoint was stored. So a resumed run scores a few
 * probes again, and on a difference renews the fitness of every member. docs/checkpoints.md has the rules.
 */
import type { Algorithm, AlgorithmState } from '../../core/algorithm';
import { expectedEvaluations } from '../../core/budget';
import { show } from '../../core/check';
import type { Goal } from '../../core/goal';
import type { Individual, Population } from '../../core/individual';
import { rescored } from '../../core/newcomers';
import { sameGenome } from '../../genome/equality';
import { isList, isRecord } from '../../util/records';
import type { Ledger } from '../ledger';
import type { Progress, StopReason } from '../progress';
import { membersOf, withFitnesses } from './members';
import { rescore, type Rescored, type Scoring } from './rescore';

/** What a checkpoint holds of a check that is not over. */
export interface OpenCheck<G, F> {
  /** Members from before the last resumption, whose fitness no call has confirmed since. */
  readonly probes?: Population<G, F>;
  /** Genomes whose stored fitness is known to be out of date. */
  readonly stale?: readonly G[];
  /** True once two calls in a row have given one genome two fitnesses. */
  readonly isNoisy?: boolean;
}

/** It yields batches, and the generations in which it waited for a fitness that was down. */
export type Checking<G, F, S> = Generator<
  G[] | Progress<G, F, S>,
  StopReason | undefined,
  readonly F[] | undefined
>;

/** A run of up to this many generations is short: it cannot spare one of them for the check. */
const SHORT = 5;

/** The fitness that made each checkpoint with which a run of this process ended. */
export const makers = new WeakMap<object, object | undefined>();

const differ = <F>(a: F, b: F, goal: Goal<F>): boolean =>
  !!goal.compare(a, b) || (isList(a) || isRecord(a) ? !sameGenome(a, b) : show(a) !== show(b));

export class Recheck<G, F, S extends AlgorithmState<G, F>> {
  private probes: Population<G, F> = [];

  /**
   * @param score - The fitness that the driver calls. Without one, there are no probes.
   * @param probesAll - True if the fitness is so cheap that every member is a probe.
   */
  constructor(
    private readonly ledger: Ledger<G, F, S>,
    private readonly algorithm: Algorithm<G, F, S>,
    score: object | undefined,
    probesAll = false,
  ) {
    const { last, goal, openCheck } = ledger;
    if (!last || !score || (openCheck?.isNoisy && this.isShort())) return;
    // A budget pays for the check, and a program that spends one in slices should not pay each time.
    const isTrusted = ledger.room() < Infinity && makers.get(last.checkpoint) === score;
    // The best of a front is just one of its points, which a change may well leave alone.
    const others = probesAll ? this.members() : (goal.front?.(last.population).slice(-1) ?? []);
    const fresh = isTrusted ? [] : [last.best, ...others];
    const stale = new Set(openCheck?.stale);
    this.probes = [...(openCheck?.probes ?? []), ...fresh].filter((one) => !stale.has(one.genome));
    if (fresh.length) this.note({ probes: openCheck?.probes ?? fresh });
  }

  /** True if some stored fitnesses are known to be out of date, so that the search cannot go on. */
  get isRenewing(): boolean {
    return !!this.ledger.openCheck?.stale;
  }

  get isOpen(): boolean {
    return this.isRenewing || (this.probes.length > 0 && this.ledger.room() > 0);
  }

  /**
   * True if the budget looks like that of a few whole generations, the last of which the check would spoil.
   *
   * @param batch - The size of the next generation's first batch.
   */
  mustWait(batch: number): boolean {
    const { generation, evaluations } = this.last;
    const { populationSize = batch } = this.algorithm;
    const room = this.ledger.room();
    // A generation of many small batches has no known cost until one has been made.
    const guess = batch < populationSize / 2 && room <= SHORT * populationSize ? room : batch;
    const mean = generation ? (evaluations - populationSize) / generation : guess;
    return [batch, populationSize, mean].some((cost) => room <= SHORT * cost && room % cost === 0);
  }

  /** Goes as far as the limits and the fitness allow, and gives a reason if the run must end there. */
  *run(): Checking<G, F, S> {
    const { ledger } = this;
    // Probes must not use up a budget so small that a renewal under way would never end.
    if (this.probes.length && ledger.room() > (this.isRenewing ? 2 * this.probes.length : 0))
      yield* this.probe();
    while (this.isRenewing) {
      const stale = new Set(ledger.openCheck?.stale);
      const due = this.members().filter(({ genome }) => stale.has(genome));
      const { fitnesses, isCut } = yield* rescore(ledger, due, this.last.best.genome);
      this.renew(due, fitnesses, 0);
      if (!this.isRenewing) break;
      const reason = isCut ? (ledger.interruption() ?? 'aborted') : ledger.verdict(this.last);
      if (reason) return reason;
      // Waiting counts as a generation, so that every stop rule can end it.
      if (!fitnesses.size) yield this.renew(due, fitnesses, 1);
    }
    return undefined;
  }

  private get last(): Progress<G, F, S> {
    return this.ledger.last as Progress<G, F, S>;
  }

  private members(): Individual<G, F>[] {
    const { state, items } = this.last.checkpoint;
    return membersOf(state, items);
  }

  /** True if renewing every member would take much of what the run has left. */
  private isShort(): boolean {
    const { generation, evaluations } = this.last;
    const left = expectedEvaluations(this.ledger.context()) - evaluations;
    return left <= SHORT * Math.max(this.members().length, evaluations / (generation + 1));
  }

  private note(change: OpenCheck<G, F>): void {
    const open = { ...this.ledger.openCheck, ...change };
    this.ledger.openCheck = (open.probes ?? open.stale ?? open.isNoisy) ? open : undefined;
  }

  private *probe(): Scoring<G, F, void> {
    const { ledger, probes } = this;
    const { best, goal } = ledger;
    const control = (this.last.population.at(-1) as Individual<G, F>).genome;
    // With no best, a time limit waits for one call, and the next best is a fresh one.
    ledger.best = undefined;
    const { fitnesses } = yield* rescore(ledger, probes, control);
    const changed = probes.find(
      ({ genome, fitness }) =>
        fitnesses.has(genome) && differ(fitness, fitnesses.get(genome) as F, goal),
    );
    if (changed && !(this.isShort() && (yield* this.isNoise(changed.genome, fitnesses)))) {
      const { last } = this;
      this.probes = [];
      this.note({ probes: undefined });
      ledger.last = { ...last, checkpoint: { ...last.checkpoint, plateau: undefined } };
      this.renew(this.members(), fitnesses, 0);
      return;
    }
    const fresh = ledger.best as Individual<G, F> | undefined;
    if (best && !(fresh && goal.compare(fresh.fitness, best.fitness) < 0)) ledger.best = best;
    ledger.discount([...fitnesses.values()]);
    this.probes = probes.filter(({ genome }) => !changed && !fitnesses.has(genome));
    if (!this.probes.length) this.note({ probes: undefined });
    // The next slice must know of the noise, even if this one makes no generation.
    if (changed) ledger.keep(this.last.checkpoint.state, 0);
  }

  /** Noise would have a run in short slices renew its members each time, and never search. */
  private *isNoise(genome: G, first: Rescored<G, F>['fitnesses']): Scoring<G, F, boolean> {
    const fitness = first.get(genome) as F;
    const { fitnesses } = yield* rescore(this.ledger, [{ genome, fitness }], genome);
    const isNoisy =
      fitnesses.has(genome) && differ(fitness, fitnesses.get(genome) as F, this.ledger.goal);
    if (isNoisy) this.note({ isNoisy });
    return isNoisy;
  }

  /** Puts new fitnesses into the state. Members that are still `due` stay stored, but are not reported. */
  private renew(due: Population<G, F>, fitnesses: Map<G, F>, steps: 0 | 1): Progress<G, F, S> {
    const { ledger, algorithm } = this;
    const { state: old, items } = this.last.checkpoint;
    const rebuilt = (state: S): S => rescored(algorithm, state, ledger.context());
    const state = withFitnesses(old, items, fitnesses);
    const stale = new Set(due.map(({ genome }) => genome).filter((one) => !fitnesses.has(one)));
    this.note({ stale: stale.size ? [...stale] : undefined });
    if (!stale.size) return ledger.keep(rebuilt(state), steps);
    const unknown = new Map([...stale].map((genome) => [genome, ledger.goal.failed]));
    const shown = rebuilt(withFitnesses(state, items, unknown));
    const known = shown.population.filter(({ genome }) => !stale.has(genome));
    const population = known.length ? known : [ledger.best];
    return ledger.keep(state, steps, { ...shown, population });
  }
}
