import type { ConstrainedFitness } from '../../constraint/constrained-fitness';
import type { AlgorithmState } from '../../core/algorithm';
import type { Individual } from '../../core/individual';
import type { RoutePlan } from '../problem';
import type { Prices } from '../search/routes';

export type Member = Individual<RoutePlan, ConstrainedFitness>;

/** The annealing of one member. */
export interface Annealing {
  /** Where the walk is. */
  readonly plan: RoutePlan;
  readonly best: Member;
  /** How far it has cooled, from 0 to 1. */
  readonly cooled: number;
  /** True if it began from a good plan, and so is annealed briefly and at a low temperature. */
  readonly isChild: boolean;
}

export interface SearchState extends AlgorithmState<RoutePlan, ConstrainedFitness> {
  readonly current: Annealing;
  /** How many members have been annealed. Until one has, `population` holds the first plans. */
  readonly annealed: number;
  /** The user's plans that have not been annealed, best first. */
  readonly waiting?: readonly Member[];
  readonly prices: Readonly<Prices>;
  /** The cost of a typical edge, which is the unit of temperature. */
  readonly edgeCost: number;
  /** Members annealed since the last that was better than all before. */
  readonly stale: number;
  /** The share of the time that went on the first plan. */
  readonly setUp: number;
  /** The steps of ruin and recreate so far. A checkpoint of release 1.1.0 lacks it. */
  readonly steps?: number;
}

/** The same in a checkpoint, where three fields have the keys under which release 1.1.0 stores them. */
export interface StoredState extends Omit<SearchState, 'current' | 'annealed' | 'edgeCost'> {
  readonly pupil: Annealing;
  readonly graduates: number;
  readonly leg: number;
}

export function readState({ pupil, graduates, leg, ...rest }: StoredState): SearchState {
  return { ...rest, current: pupil, annealed: graduates, edgeCost: leg };
}

export function storeState({ current, annealed, edgeCost, ...rest }: SearchState): StoredState {
  return { ...rest, pupil: current, graduates: annealed, leg: edgeCost };
}
