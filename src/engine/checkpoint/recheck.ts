/*
 * The data behind a fitness may have changed since a checkpoint was stored. So a resumed run scores a few
 * probes again, and on a difference renews the fitness of every member. docs/checkpoints.md has the rules.
 */
import type { Algorithm, AlgorithmState } from '../../core/algorithm';
import { show } from '../../core/check';
import { ranksAsFailed, type Goal } from '../../core/goal';
import type { Individual, Population } from '../../core/individual';
import { sortByFitness } from '../../core/ranking';
import { sameGenome } from '../../genome/equality';
import { isList, isRecord } from '../../util/records';
import type { Course } from '../course';
import type { Ledger } from '../ledger';
import type { Progress, StopReason } from '../progress';
import { membersOf } from './members';
import { callsLeft, keepRenewed, renew } from './renew';
import { scoreAgain, type Scoring } from './score-again';

/** What a checkpoint holds of a check that is not over. */
export interface OpenCheck<G, F> {
  /** Members from before the last resumption, whose fitness no call has confirmed since. */
  readonly probes?: Population<G, F>;
  /** The generation from which they have been owed. */
  readonly since?: number;
  /** The calls of the generations in which the fitness was down, after which the search may have given up for no reason. */
  readonly outage?: number;
  /** Genomes whose stored fitness is known to be out of date. */
  readonly stale?: readonly G[];
  /** True once two calls in a row have given one genome two fitnesses. */
  readonly isNoisy?: boolean;
}

/** A budget of up to this many generations would lose half its work, or all, with the last of them. */
const FEW_GENERATIONS = 2;
/** A first generation of many small batches may take up to this many calls for each member. */
const MOST_CALLS_PER_MEMBER = 5;
/** Under noise, a renewal may take a fifth of a run. */
const RENEWALS_IN_A_RUN = 5;
/** A stale best cannot be beaten. So after this many generations without a gain, a check is worth one of them. */
const SUSPICIOUS = 20;
/** The state waits out an outage for as many failed calls as it took to make, and at least these. */
const LEAST_PATIENCE = 1000;

/** The fitness that made each checkpoint with which a run of this process ended. */
export const makers = new WeakMap<object, object | undefined>();

const differ = <F>(a: F, b: F, goal: Goal<F>): boolean =>
  !!goal.compare(a, b) || (isList(a) || isRecord(a) ? !sameGenome(a, b) : show(a) !== show(b));

/** The check of one run. For a run that is not resumed, it is never open. */
export interface Recheck<G, F, S> {
  isOpen(): boolean;
  /**
   * True if the budget looks like that of one or two whole generations, the last of which the check would spoil.
   *
   * @param batch - The size of the next generation's first batch.
   */
  mustWait(batch: number): boolean;
  /** Goes as far as the limits and the fitness allow, and gives a reason if the run must end there. */
  run(): Course<G, F, S, StopReason | undefined>;
  /**
   * The state to keep after a generation: the last one, if the fitness has been down since resuming, and none
   * if the data turns out to have changed.
   */
  stateAfter(next: S): Scoring<G, F, S | undefined>;
}

/**
 * @param score - The fitness that the driver calls. Without one, there are no probes.
 * @param probesAll - True if the fitness is so cheap that every member is a probe.
 */
export function openRecheck<G, F, S extends AlgorithmState<G, F>>(
  ledger: Ledger<G, F, S>,
  algorithm: Algorithm<G, F, S>,
  score: object | undefined,
  probesAll = false,
): Recheck<G, F, S> {
  const { last: resumed, goal, openCheck: stored } = ledger;
  const last = (): Progress<G, F, S> => ledger.last as Progress<G, F, S>;
  const members = (): Individual<G, F>[] =>
    membersOf([last().checkpoint.state, ledger.unsavedBest], last().checkpoint.items);
  const isRenewing = (): boolean => !!ledger.openCheck?.stale;
  let probes: Population<G, F> = [];

  /** True if renewing every member would take much of what the run has left. */
  function isShort(): boolean {
    const { generation, evaluations } = last();
    const cost = Math.max(members().length, evaluations / (generation + 1));
    return callsLeft(ledger) <= RENEWALS_IN_A_RUN * cost;
  }

  /** The best new member if it would stand in the better half, or else the runner-up if it is not last. */
  function control(): Individual<G, F> | undefined {
    // After errors, the members at hand may be just those that the fitness rejects without its service.
    const { population } = (ledger.hasCaughtError && resumed) || last();
    const sound = population.filter(({ fitness }) => !ranksAsFailed(fitness, goal));
    const ranked = sortByFitness(sound, goal);
    if (!ranked.length) return undefined;
    const ifAbove = (member: Individual<G, F> | undefined, rank: number): typeof member =>
      member && goal.compare(member.fitness, ranked[rank].fitness) < 0 ? member : undefined;
    const runnerUp = ranked.find(
      (one) => !probes.some(({ genome }) => sameGenome(genome, one.genome)),
    );
    return ifAbove(ledger.freshBest, ranked.length >> 1) ?? ifAbove(runnerUp, ranked.length - 1);
  }

  /** Noise would have a run in short slices renew its members each time, and never search. */
  function* isNoise(member: Individual<G, F>): Scoring<G, F, boolean> {
    const again = [...(yield* scoreAgain(ledger, [member])).values()];
    const isNoisy = again.some((fitness) => differ(fitness, member.fitness, goal));
    if (isNoisy) ledger.noteCheck({ isNoisy });
    return isNoisy;
  }

  function* probe(): Scoring<G, F, void> {
    const { best } = ledger;
    // With no best, a time limit waits for one call, and the next best is a fresh one.
    ledger.best = undefined;
    const fitnesses = yield* scoreAgain(ledger, probes, control());
    const changed = probes
      .filter(({ genome }) => fitnesses.has(genome))
      .map(({ genome, fitness }) => ({ genome, fitness: fitnesses.get(genome) as F, old: fitness }))
      .find(({ fitness, old }) => differ(fitness, old, goal));
    const isNew = changed && !(isShort() && (yield* isNoise(changed)));
    const wasDown = !!ledger.openCheck?.outage;
    probes = probes.filter(({ genome }) => !changed && !fitnesses.has(genome));
    if (isNew) ledger.unsavedBest = undefined;
    else {
      const fresh = ledger.best as Individual<G, F> | undefined;
      // An eager run may have found a better genome meanwhile.
      const isGain =
        fresh &&
        best &&
        !fitnesses.has(fresh.genome) &&
        goal.compare(fresh.fitness, best.fitness) < 0;
      if (!isGain) ledger.best = best;
      ledger.discount([...fitnesses.values()]);
    }
    if (probes.length) return;
    ledger.noteCheck({ probes: undefined, since: undefined, outage: undefined });
    // The next run must know of this, even if no generation follows.
    const restart = (isNew || wasDown) && { stagnation: 0, plateau: undefined };
    const checkpoint = { ...last().checkpoint, ...restart, openCheck: ledger.openCheck };
    if (stored || changed || wasDown)
      ledger.last = { ...last(), stagnation: checkpoint.stagnation, checkpoint };
    const { state } = checkpoint;
    if (isNew)
      keepRenewed(
        ledger,
        algorithm,
        members().map(({ genome }) => genome),
        fitnesses,
      );
    else if (
      wasDown &&
      !isRenewing() &&
      (algorithm.finished?.(state) || algorithm.settled?.(state))
    )
      keepRenewed(ledger, algorithm, [], fitnesses);
  }

  if (resumed && score && !(stored?.isNoisy && isShort())) {
    // A budget pays for the check, and a program that spends one in slices should not pay each time.
    const isTrusted =
      ledger.room() < Infinity &&
      makers.get(resumed.checkpoint) === score &&
      resumed.stagnation < SUSPICIOUS;
    // The best of a front is just one of its points, which a change may well leave alone.
    const others = probesAll ? members() : (goal.front?.(resumed.population).slice(-1) ?? []);
    const fresh = isTrusted ? [] : [resumed.best, ...others];
    const stale = new Set(stored?.stale);
    probes = [...(stored?.probes ?? []), ...fresh].filter(({ genome }) => !stale.has(genome));
    if (fresh.length && !stored?.probes)
      ledger.noteCheck({ probes: fresh, since: resumed.generation });
  }

  return {
    isOpen: () => isRenewing() || (probes.length > 0 && ledger.room() > 0),
    mustWait(batch) {
      const { generation, evaluations, stagnation } = last();
      const { populationSize = batch } = algorithm;
      const room = ledger.room();
      const owed = generation - (ledger.openCheck?.since ?? generation);
      if (isRenewing() || Math.min(stagnation, owed) >= SUSPICIOUS) return false;
      // A generation of many small batches has no known cost until one has been made.
      const mayBeOne = batch < populationSize / 2 && room <= MOST_CALLS_PER_MEMBER * populationSize;
      const guess = mayBeOne ? room : batch;
      const mean = generation ? (evaluations - populationSize) / generation : guess;
      return [batch, populationSize, mean].some(
        (cost) => room <= FEW_GENERATIONS * cost && room % cost === 0,
      );
    },
    *run() {
      // Probes must not use up a budget so small that a renewal under way would never end.
      if (probes.length && ledger.room() > (isRenewing() ? 2 * probes.length : 0)) yield* probe();
      return yield* renew(ledger, algorithm);
    },
    *stateAfter(next) {
      if (!resumed || !score || ledger.freshBest || ledger.failures === last().failures)
        return next;
      const { best, state, generation, evaluations, failures } = last();
      if (ranksAsFailed(best.fitness, goal)) return next;
      // Only a probe can tell an outage from a generation of genomes that have no fitness.
      if (!probes.length) {
        const { probes: owed = [best], since = generation } = ledger.openCheck ?? {};
        ledger.noteCheck({ probes: (probes = owed), since });
        yield* probe();
        if (!probes.length) return last().state === state ? next : undefined;
      }
      const outage = (ledger.openCheck?.outage ?? 0) + ledger.failures - failures;
      ledger.noteCheck({ outage });
      // In the end it goes on, since the new data may just have no fitness where the search stands.
      return outage < Math.max(LEAST_PATIENCE, evaluations - failures) ? state : next;
    },
  };
}
