/* The state of the search. It has the keys that checkpoints of release 1.1.0 have, and only this file reads them. */
import type { AlgorithmState } from '../../core/algorithm';
import type { Population } from '../../core/individual';
import type { Nodes, Tree } from '../tree/tree';
import type { Quality } from './front';
import type { IslandState } from './island';

export interface SearchState {
  /** The front of error against size, shortest first. */
  readonly population: Population<Tree, Quality>;
  readonly columns: number;
  readonly restarting: IslandState;
  readonly main: IslandState;
  /** Generations that the restarting island may still go without a clear gain. */
  readonly patience: number;
  /** Generations since an exact formula was found or shortened; 0 while there is none. */
  readonly sinceExact: number;
  /** Generations since the front last changed. */
  readonly stagnation: number;
  /** True if the table has changed, so that the main island's models are to be measured anew. */
  readonly isRefitted?: boolean;
}

interface StoredIsland extends Omit<IslandState, 'annealer'> {
  readonly walker?: {
    readonly terms: readonly Nodes[];
    readonly price: number;
    readonly turn: number;
  };
}

export interface FormulaState
  extends AlgorithmState<Tree, Quality>, Pick<SearchState, 'columns' | 'patience' | 'isRefitted'> {
  readonly scout: StoredIsland;
  readonly settler: StoredIsland;
  readonly calm: number;
  readonly stagnation?: number;
  /** The formulas by which a generation that was cut short had bettered the front. The search does not read them. */
  readonly unsaved?: readonly Tree[];
}

const readIsland = ({ walker, ...rest }: StoredIsland): IslandState => ({
  ...rest,
  annealer: walker && { terms: walker.terms, sizePenalty: walker.price, generation: walker.turn },
});

const storeIsland = ({ annealer, ...rest }: IslandState): StoredIsland => ({
  ...rest,
  walker: annealer && {
    terms: annealer.terms,
    price: annealer.sizePenalty,
    turn: annealer.generation,
  },
});

export function readState(state: FormulaState): SearchState {
  const { scout, settler, calm, stagnation = 0, ...rest } = state;
  const [restarting, main] = [readIsland(scout), readIsland(settler)];
  return { ...rest, restarting, main, sinceExact: calm, stagnation };
}

export function storeState({ restarting, main, sinceExact, ...rest }: SearchState): FormulaState {
  return { ...rest, scout: storeIsland(restarting), settler: storeIsland(main), calm: sinceExact };
}
