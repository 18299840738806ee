import { noPenalty, type Penalty } from '../../constraint/penalty-weight';
import type { Individual } from '../../core/individual';
import type { MoveRecord } from '../../local-search/move/move-chooser';
import { cold, type Heat } from '../../local-search/search/thermostat';
import type { Attempt } from './attempts';
import type { MatesState } from './mates';
import type { MemoState } from './memo';

/** One cooling, as plain data. */
export interface CoolingState<G, F> extends MatesState<G> {
  readonly present: Individual<G, F>;
  readonly best: Individual<G, F>;
  /** While the walk is infeasible: the last feasible member on which it stood, and the trials made by then. */
  readonly left?: { readonly member: Individual<G, F>; readonly trials: number };
  /** Results taken in. */
  readonly trials: number;
  readonly heat: Readonly<Heat>;
  readonly penalty: Readonly<Penalty>;
  readonly replays?: readonly Attempt[];
  readonly record?: MoveRecord;
  readonly memo?: MemoState<F>;
}

export function firstCooling<G, F>(start: Individual<G, F>): CoolingState<G, F> {
  return {
    present: start,
    best: start,
    trials: 0,
    heat: cold(),
    penalty: noPenalty(),
    past: [],
    nextNote: 0,
  };
}
