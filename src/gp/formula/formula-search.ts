/*
 * Two islands take turns. One restarts again and again, on few rows and with short formulas, which is how exact
 * laws are found. The main one works on many rows and long formulas, and takes in what the other finds.
 */
import { evaluate, startsAfresh, type Algorithm, type Evaluating } from '../../core/algorithm';
import type { StepContext } from '../../core/context';
import type { Pausing } from '../../core/pause';
import type { Random } from '../../core/random';
import { pareto } from '../../multi-objective/pareto';
import { languageOf } from '../tree/language';
import type { Tree } from '../tree/tree';
import { readState, storeState, type FormulaState, type SearchState } from './formula-state';
import { frontOf, type Quality } from './front';
import { Island, type SearchContext } from './island';
import { EXACT, formulaOf, termsOf, treesOf, type Model } from './model';
import type { RiskPenalty } from './risk';
import { variableAt, type FormulaSpace } from './space';
import type { Table } from './table';
import { treeMutations } from './term-moves';

export interface FormulaProblem {
  readonly space: FormulaSpace;
  readonly table: Table;
  readonly riskPenalty: RiskPenalty;
  readonly maxSize: number;
  /** Formulas to start from. */
  readonly initial: readonly Tree[];
  /** Given the best new formulas of a generation that the run's end cut short, which the driver will not measure. */
  readonly onLateFinds?: (formulas: readonly Tree[]) => void;
}

interface Islands {
  readonly restarting: Island;
  readonly main: Island;
}

export const ALGORITHM_NAME = 'fitFormula';

/** The work of one generation: some hundredths of a second. */
const WORK = 2.4e7;
/** The share of that work in which the main island evolves. The restarts and annealing divide the rest. */
const EVOLUTION_SHARE = 0.2;
/** The share for the restarts while there is hope of an exact law, and once the data looks noisy. */
const [RESTART_SHARE, NOISY_RESTART_SHARE] = [0.55, 0.2];
/** Data looks noisy if more than this error is left after so many generations. */
const [NOISY_ERROR, NOISY_AFTER] = [0.01, 40];
/** Generations spent on shortening an exact formula. */
const SHORTENING_GENERATIONS = 12;
/** A few rows show whether a law is exact. It takes many to tell a small gain from noise. */
const [RESTART_ROWS, MAIN_ROWS] = [100, 2000];
/** Each restart draws its greatest size, since a tight limit finds a law sooner and the law's size is unknown. */
const RESTART_SIZES = [16, 36] as const;
/** A restart ends after a number of generations in this range that leave more than {@link RESTART_GAIN} of its cost. */
const PATIENCE = [1, 6] as const;
const RESTART_GAIN = 0.97;

/** Of a generation that is cut short, so many of each island's most accurate are kept. Each takes time past the limit. */
const LATE_FINDS = 3;

function restartShare({ population }: SearchState, generation: number): number {
  const [error] = population[population.length - 1].fitness;
  return generation > NOISY_AFTER && error > NOISY_ERROR ? NOISY_RESTART_SHARE : RESTART_SHARE;
}

const drawPatience = (random: Random): number => random.between(...PATIENCE);

export function formulaSearch(problem: FormulaProblem): Algorithm<Tree, Quality, FormulaState> {
  const { space, table, riskPenalty, maxSize, initial, onLateFinds } = problem;
  const language = languageOf(ALGORITHM_NAME, space);
  const mutations = treeMutations(space);
  /** The islands that made the last state, which spares refitting them from it. */
  let live: (Islands & { readonly state: FormulaState }) | undefined;

  function contextFor({ random, expired }: StepContext<Quality>): SearchContext {
    return { language, table, mutations, random, expired };
  }

  function newIsland(rows: number, size: number, context: SearchContext): Pausing<Island> {
    const seed = context.random.int(2 ** 30);
    return Island.open({ rows, seed, maxSize: Math.min(maxSize, size) }, riskPenalty, context);
  }

  const restart = (context: SearchContext): Pausing<Island> =>
    newIsland(RESTART_ROWS, context.random.between(...RESTART_SIZES), context);

  function* islandsOf(state: FormulaState, context: SearchContext): Pausing<Islands> {
    const held = live?.state === state ? live : undefined;
    live = undefined;
    if (held) return held;
    const { restarting, main } = readState(state);
    const limited = { ...restarting, maxSize: Math.min(maxSize, restarting.maxSize) };
    return {
      restarting: yield* Island.open(limited, riskPenalty, context),
      main: yield* Island.open({ ...main, maxSize }, riskPenalty, context),
    };
  }

  /** Measures new formulas on the whole table, and makes the next state. */
  function* conclude(
    last: Pick<SearchState, 'population' | 'patience' | 'sinceExact' | 'stagnation'>,
    found: readonly Tree[],
    { restarting, main }: Islands,
  ): Evaluating<Tree, Quality, FormulaState> {
    const { population } = last;
    // A batch is never empty, so that the driver can end the run.
    const formulas = found.length ? found : [population[0].genome];
    const front = frontOf([...population, ...(yield* evaluate<Tree, Quality>(formulas))]);
    const best = front[front.length - 1];
    const staysExact = best.fitness[0] <= EXACT && best === population.at(-1);
    const state = storeState({
      population: front,
      columns: table.columns.length,
      restarting: restarting.save(),
      main: main.save(),
      patience: last.patience,
      sinceExact: staysExact ? last.sinceExact + 1 : 0,
      stagnation: front.every((member, i) => member === population[i]) ? last.stagnation + 1 : 0,
    });
    live = { state, restarting, main };
    return state;
  }

  return {
    name: ALGORITHM_NAME,
    goal: pareto(['minimize', 'minimize']),
    representation: space,
    carryOver: startsAfresh,
    rescored(stored) {
      const state = readState(stored);
      const front = frontOf(state.population);
      const population = front.length ? front : state.population;
      const counts = { sinceExact: 0, patience: 0, stagnation: 0 };
      return storeState({ ...state, ...counts, population, isRefitted: true });
    },
    finished(stored) {
      const { sinceExact, population } = readState(stored);
      return sinceExact >= SHORTENING_GENERATIONS || population[0].fitness[0] <= EXACT;
    },
    *start(given) {
      const context = contextFor(given);
      const main = yield* newIsland(MAIN_ROWS, maxSize, context);
      for (let k = 0; k < table.columns.length; k++) yield* main.takeIn([[variableAt(k)]]);
      const patience = drawPatience(context.random);
      const restarting = yield* restart(context);
      for (const formula of initial) {
        if (context.expired()) break;
        for (const island of [main, restarting]) yield* island.seed(termsOf(language, formula));
      }
      const found = [
        ...main.front.map(formulaOf),
        ...initial.filter(({ length }) => length <= maxSize),
      ];
      const first = { population: [], patience, sinceExact: 0, stagnation: 0 };
      return yield* conclude(first, found, { restarting, main });
    },
    *step(stored, given) {
      const [state, context] = [readState(stored), contextFor(given)];
      const { restarting: old, main } = yield* islandsOf(stored, context);
      const restarting = state.patience > 0 ? old : yield* restart(context);
      const known = new Set(state.isRefitted ? [] : [...restarting.front, ...main.front]);
      const isNew = (model: Model): boolean => !known.has(model);
      const share = restartShare(state, given.generation);
      const before = restarting.best.cost;
      yield* restarting.evolve(share * WORK, context);
      const gains = restarting !== old || restarting.best.cost < RESTART_GAIN * before;
      const patience = gains
        ? Math.max(state.patience, drawPatience(context.random))
        : state.patience - 1;
      for (const model of restarting.front.filter(isNew))
        if (!context.expired()) yield* main.takeIn(treesOf(model));
      yield* main.evolve(EVOLUTION_SHARE * WORK, context);
      yield* main.anneal((1 - EVOLUTION_SHARE - share) * WORK, context);
      const found = main.front.filter(isNew).map(formulaOf);
      if (context.expired())
        onLateFinds?.(
          [main, restarting].flatMap(({ front }) =>
            front.filter(isNew).slice(-LATE_FINDS).map(formulaOf),
          ),
        );
      return yield* conclude({ ...state, patience }, found, { restarting, main });
    },
  };
}
