/*
 * How a run's budget is shared among coolings. An epoch is the part of the run that one cooling takes.
 *
 * A walk is good only once it has cooled, so short coolings lead up to the main one, each starting from the best
 * of the last. A run that is stopped early then has a cooled answer. The main cooling never gets shorter as the
 * budget grows. What a very large budget has left after it goes to further coolings, whose results are recombined.
 */
import { clamp } from '../../genome/genes';

/** The epoch under way. */
export interface Epoch {
  /** 0 for the main cooling, below 0 for those that lead up to it, and above for those that follow. */
  readonly index: number;
  /** How far it has come, from 0 to 1. */
  readonly progress: number;
  /** Its expected number of evaluations. */
  readonly length: number;
}

/** What a cooling is told of its course. */
export interface Pace extends Omit<Epoch, 'index'> {
  /** The shares of worsening moves to accept at its start and at its end. */
  readonly firstAcceptance: number;
  readonly lastAcceptance: number;
  /**
   * How an infeasible walk is brought back: not yet; by a rising penalty and by hints from the last feasible genome; or,
   * if those take too long, by a return to that genome.
   */
  readonly recovery: 'none' | 'urged' | 'forced';
  /** The factor on the first penalty, and on how far the temperature falls. Default: 1. */
  readonly strictness?: number;
  readonly ignoresValue?: boolean;
}

/** The plan for one budget. */
export interface Schedule {
  /** The share of the budget at which the main cooling ends. */
  readonly main: number;
  /** The results that are kept. Until there are so many, a cooling begins at a random genome, and then at a child. */
  readonly size: number;
}

/** The coolings before the main one, and how many times later each ends than the one before it. */
const LEADING_COOLINGS = 3;
export const COOLING_GROWTH = 8;
export const FIRST_EPOCH = -LEADING_COOLINGS;
/** Beyond so many evaluations for each gene, one walk gains little from more, and gets only this power of the surplus. */
const SINGLE_WALK_PER_GENE = 8000;
const SURPLUS_POWER = 0.4;
/** The share of a budget that makes the first population. More gives better parents, and less time for their children. */
const FIRST_POPULATION_SHARE = 0.3;
const MOST_POPULATION = 20;
/** A child's cooling takes about this share of the time of the main one. */
const CHILD_LENGTH = 0.5;
/** The share of a cooling in which it finds its temperature, and that after which it returns to its best and only descends. */
export const WARM_UP = 0.07;
export const QUENCH = 0.97;
/** The shares of a cooling from which an infeasible walk is urged back, and from which it may be put back. */
const URGED_RECOVERY = 0.55;
const FORCED_RECOVERY = 0.65;
/** The share of worsening moves that a cooling accepts after its warm-up, and at its end. More would be little but a random walk. */
const FIRST_ACCEPTANCE = 0.065;
const LAST_ACCEPTANCE = 0.002;
/** A large genome accepts fewer: at most these in as many trials as it has genes. */
const FIRST_ACCEPTED = 6.5;
const LAST_ACCEPTED = 0.06;
/** A cooling with so many evaluations for each gene has the time to recover from that start. A shorter one starts cooler. */
const FULL_LENGTH_PER_GENE = 500;
/** A child accepts this many times fewer, so that it keeps most of what it inherited. */
const CHILD_COOLER_BY = 1.5;
/** A cooling with so many evaluations for each gene starts at a random genome. */
const FORGETTING_LENGTH_PER_GENE = 300;
/** Each of these moves copies the genome. */
const MOST_LOOSENING = 2000;
/** With no budget, even a small genome gets a cooling in which the temperature can settle. */
const LEAST_OPEN_LENGTH = 10_000;
/** With no budget to size it by, the population is small, so that recombination begins soon. */
const OPEN_POPULATION = 4;

/** @param size - The population that the user asked for. */
export function scheduleFor(evaluations: number, genes: number, size?: number): Schedule {
  if (!(evaluations < Infinity)) return { main: 1, size: size ?? OPEN_POPULATION };
  if (size) return { main: size > 1 ? FIRST_POPULATION_SHARE / size : 1, size };
  const main = Math.min(1, ((SINGLE_WALK_PER_GENE * genes) / evaluations) ** (1 - SURPLUS_POWER));
  if (main === 1) return { main, size: 1 };
  return { main, size: clamp(Math.round(FIRST_POPULATION_SHARE / main), 2, MOST_POPULATION) };
}

export function paceOf({ index, progress, length }: Epoch, size: number, genes: number): Pace {
  const full = Math.min(FIRST_ACCEPTANCE, FIRST_ACCEPTED / genes);
  const share = full * Math.min(1, Math.sqrt(length / genes / FULL_LENGTH_PER_GENE));
  const lastAcceptance = Math.min(LAST_ACCEPTANCE, LAST_ACCEPTED / genes);
  return {
    progress,
    length,
    firstAcceptance: Math.max(lastAcceptance, index < size ? share : share / CHILD_COOLER_BY),
    lastAcceptance,
    recovery: progress < URGED_RECOVERY ? 'none' : progress < FORCED_RECOVERY ? 'urged' : 'forced',
  };
}

/**
 * The random moves that loosen the best genome before a cooling starts from it; Infinity for a random genome. A long
 * cooling does best to forget it, since a walk that starts in a deep optimum seldom leaves it. A short one needs it.
 */
export function looseningFor({ length }: Epoch, genes: number): number {
  const share = (length / genes / FORGETTING_LENGTH_PER_GENE) ** 3;
  return share < 1 ? Math.floor(share * Math.min(genes, MOST_LOOSENING)) : Infinity;
}

/** The epoch at a share of the budget. */
export function epochAt(spent: number, evaluations: number, { main, size }: Schedule): Epoch {
  const between = (index: number, from: number, until: number): Epoch => ({
    index,
    progress: Math.min(1, (spent - from) / (until - from)),
    length: (until - from) * evaluations,
  });
  if (spent < main || main === 1) {
    const ahead = clamp(
      Math.floor(Math.log(main / spent) / Math.log(COOLING_GROWTH)),
      0,
      LEADING_COOLINGS,
    );
    const until = main / COOLING_GROWTH ** ahead;
    return between(0 - ahead, ahead < LEADING_COOLINGS ? until / COOLING_GROWTH : 0, until);
  }
  // The last of the first population takes what is left, if that is too little for a child as well.
  const parentsEnd = (size + CHILD_LENGTH) * main < 1 ? size * main : 1;
  const [first, from, until, count] =
    spent < parentsEnd || parentsEnd === 1
      ? [1, main, parentsEnd, size - 1]
      : [size, parentsEnd, 1, Math.round((1 - parentsEnd) / (CHILD_LENGTH * main))];
  const share = (until - from) / count;
  const place = Math.min(count - 1, Math.floor((spent - from) / share));
  return between(first + place, from + place * share, from + (place + 1) * share);
}

/** With no budget, epochs of one length follow each other. */
export function openEpochAt(trials: number, genes: number): Epoch {
  const length = Math.max(LEAST_OPEN_LENGTH, FULL_LENGTH_PER_GENE * genes);
  return { index: Math.floor(trials / length), progress: (trials % length) / length, length };
}
