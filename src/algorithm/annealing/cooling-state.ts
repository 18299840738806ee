import { noPenalty, type Penalty } from '../../constraint/penalty-weight';
import type { Individual } from '../../core/individual';
import type { MoveRecord } from '../../local-search/move/move-chooser';
import { cold, type Heat } from '../../local-search/search/thermostat';
import type { MatesState } from './mates';
import type { MemoState } from './memo';

/** One cooling, as plain data. */
export interface CoolingState<G, F> extends MatesState<G> {
  readonly present: Individual<G, F>;
  readonly best: Individual<G, F>;
  /** True once the walk has beaten its start. */
  readonly hasGained: boolean;
  /** Results taken in. */
  readonly trials: number;
  readonly heat: Readonly<Heat>;
  readonly penalty: Readonly<Penalty>;
  readonly record?: MoveRecord;
  readonly memo?: MemoState<F>;
}

export function firstCooling<G, F>(start: Individual<G, F>): CoolingState<G, F> {
  return {
    present: start,
    best: start,
    hasGained: false,
    trials: 0,
    heat: cold(),
    penalty: noPenalty(),
    past: [],
    nextNote: 0,
  };
}
