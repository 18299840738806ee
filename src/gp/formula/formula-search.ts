/*
 * Two populations take turns. The scout starts afresh again and again, on few rows and with short formulas, which
 * is how exact laws are found. The settler works on many rows and long formulas, and takes in what the scout finds.
 */
import {
  evaluate,
  startsAfresh,
  type Algorithm,
  type AlgorithmState,
  type Evaluating,
} from '../../core/algorithm';
import type { Population } from '../../core/individual';
import type { Random } from '../../core/random';
import { pareto } from '../../multi-objective/pareto';
import type { Tree } from '../tree/tree';
import { Lane, type LaneState, type Setting, type Turn } from './lane';
import { EXACT, formulaOf, treesOf, type Model } from './model';
import { surchargeIn } from './risk';
import { variableAt, type FormulaSpace } from './space';
import type { Table } from './table';
import { TermMoves } from './term-moves';

/** The share of the target's variance that a formula leaves, and its nodes. */
export type Quality = readonly [error: number, size: number];

/** Its `population` is the front of error against size, shortest first. */
export interface FormulaState extends AlgorithmState<Tree, Quality> {
  readonly columns: number;
  readonly scout: LaneState;
  readonly settler: LaneState;
  /** Generations that the scout may still go without a clear gain. */
  readonly patience: number;
  /** Generations since an exact formula was found or shortened; 0 while there is none. */
  readonly calm: number;
  /** True if the table has changed, so that the settler's models are to be measured anew. */
  readonly isRefitted?: boolean;
}

interface Lanes {
  readonly scout: Lane;
  readonly settler: Lane;
}

/** The work of one generation: some hundredths of a second. */
const WORK = 2.4e7;
/** Generations spent on shortening an exact formula. */
const CALM = 12;
const [SCOUT_ROWS, SETTLER_ROWS] = [100, 2000];

/** The members that are more accurate than all shorter ones. */
export function frontOf<G>(members: Population<G, Quality>): Population<G, Quality> {
  let least = Infinity;
  return members
    .slice()
    .sort(({ fitness: a }, { fitness: b }) => a[1] - b[1] || a[0] - b[0])
    .filter(({ fitness: [error] }) => error < least && (least = error) > 0);
}

/** The scout's share of the work. Where much error stays, the data is noisy and has no short law to find. */
const scoutShare = ({ population }: FormulaState, generation: number): number =>
  generation > 40 && population[population.length - 1].fitness[0] > 0.01 ? 0.2 : 0.55;

export function formulaSearch(
  representation: FormulaSpace,
  table: Table,
  maxSize: number,
): Algorithm<Tree, Quality, FormulaState> {
  const moves = new TermMoves(representation, table);
  const setting: Setting = { table, moves, surchargeOf: surchargeIn(moves.language, table) };
  /** The lanes that made the last state, which spares refitting them from it. */
  let live: (Lanes & { readonly state: FormulaState }) | undefined;

  const newLane = (rows: number, size: number, random: Random): Lane =>
    new Lane(setting, { rows, seed: random.int(2 ** 30), maxSize: Math.min(maxSize, size) });
  const newScout = (random: Random): Lane => newLane(SCOUT_ROWS, random.between(16, 36), random);
  const drawPatience = (random: Random): number => random.between(1, 6);

  function lanesOf(state: FormulaState): Lanes {
    const held = live?.state === state ? live : undefined;
    live = undefined;
    return (
      held ?? {
        scout: new Lane(setting, {
          ...state.scout,
          maxSize: Math.min(maxSize, state.scout.maxSize),
        }),
        settler: new Lane(setting, { ...state.settler, maxSize }),
      }
    );
  }

  function* conclude(
    { population, calm, patience }: Omit<FormulaState, keyof Lanes | 'columns'>,
    found: readonly Model[],
    { scout, settler }: Lanes,
  ): Evaluating<Tree, Quality, FormulaState> {
    // A batch is never empty, so that the driver can end the run.
    const formulas = found.length ? found.map(formulaOf) : [population[0].genome];
    const front = frontOf([...population, ...(yield* evaluate<Tree, Quality>(formulas))]);
    const best = front[front.length - 1];
    const isCalm = best.fitness[0] <= EXACT && best === population.at(-1);
    const state = {
      population: front,
      columns: table.columns.length,
      scout: scout.save(),
      settler: settler.save(),
      patience,
      calm: isCalm ? calm + 1 : 0,
    };
    live = { state, scout, settler };
    return state;
  }

  return {
    name: 'fitFormula',
    goal: pareto(['minimize', 'minimize']),
    representation,
    carryOver: startsAfresh,
    rescored(state) {
      const front = frontOf(state.population);
      const population = front.length ? front : state.population;
      return { ...state, population, calm: 0, patience: 0, isRefitted: true };
    },
    finished: ({ calm, population }) => calm >= CALM || population[0].fitness[0] <= EXACT,
    *start({ random }) {
      const settler = newLane(SETTLER_ROWS, maxSize, random);
      table.columns.forEach((_, k) => settler.consider({ kept: [], fresh: [[variableAt(k)]] }));
      const counts = { population: [], calm: 0, patience: drawPatience(random) };
      return yield* conclude(counts, settler.front, { scout: newScout(random), settler });
    },
    *step(state, { random, expired, generation }) {
      const { scout: old, settler } = lanesOf(state);
      const scout = state.patience > 0 ? old : newScout(random);
      const known = new Set(state.isRefitted ? [] : [...scout.front, ...settler.front]);
      const isNew = (model: Model): boolean => !known.has(model);
      const turn = (share: number): Turn => ({ work: share * WORK, random, expired });
      const share = scoutShare(state, generation);
      const before = scout.best.cost;
      scout.evolve(turn(share));
      const gains = scout !== old || scout.best.cost < 0.97 * before;
      const patience = gains ? Math.max(state.patience, drawPatience(random)) : state.patience - 1;
      for (const model of scout.front.filter(isNew))
        if (!expired()) settler.consider({ kept: [], fresh: treesOf(model) });
      settler.evolve(turn(0.2));
      settler.anneal(turn(0.8 - share));
      return yield* conclude({ ...state, patience }, settler.front.filter(isNew), {
        scout,
        settler,
      });
    },
  };
}
