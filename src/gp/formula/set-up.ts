/* What `fitFormula` supplies to the solvers' frame. */
import { checkInteger, refuse } from '../../core/check';
import { maximizing } from '../../core/goal';
import type { Individual, Population } from '../../core/individual';
import { PAUSE, type Pausing } from '../../core/pause';
import type { Checkpoint } from '../../engine/progress';
import type { Setting, Solver } from '../../engine/solver/solver';
import { fitnessStatistics, type Statistics } from '../../engine/statistics';
import { languageOf } from '../tree/language';
import type { Tree } from '../tree/tree';
import { ALGORITHM_NAME, formulaSearch } from './formula-search';
import { readState, type FormulaState } from './formula-state';
import type { FitFormulaOptions, Formula, FormulaResult } from './formula-types';
import { chooseFrom, frontOf, type Quality } from './front';
import { readFormula, withoutWholePowers } from './initial';
import { raiseAnyBase } from './kernels';
import { errorOn } from './measure';
import { EXACT } from './model';
import { identifiersFor } from './notation';
import { Presenter } from './presenter';
import { riskPenaltyIn } from './risk';
import { formulaSpace } from './space';
import { readTable } from './table';

/** From the size of `a * x + b` to one that nobody would read. */
const [LEAST_SIZE, DEFAULT_SIZE, GREATEST_SIZE] = [5, 60, 200];
const DEFAULT_SECONDS = 10;
/** Tidying the front takes about this long for each row. */
const SECONDS_TO_TIDY = 4e-5;
/** A short run keeps back at most this share of its time for that, as its front is short too. */
const MOST_TIDYING = 0.2;

type Chosen = { readonly best: Individual<Formula> };
type FormulaSolver = Solver<
  Tree,
  Quality,
  FormulaState,
  Chosen & { readonly formula: Formula; readonly stagnation: number },
  Chosen & Formula & Pick<FormulaResult, 'front' | 'names' | 'checkpoint'>
>;

/** The driver refuses the checkpoint of another algorithm, and anything that is none. */
function checkResume(
  caller: string,
  resume: Checkpoint | undefined,
  width: number,
  maxSize: number,
): void {
  if (resume?.algorithm !== ALGORITHM_NAME) return;
  const { columns, population } = resume.state as FormulaState;
  if (columns !== width)
    refuse(caller, 'the number of columns', `${columns}, as in the checkpoint`, width);
  const longest = Math.max(...population.map(({ genome }) => genome.length));
  if (longest > maxSize)
    refuse(caller, 'maxSize', `at least ${longest}, for the checkpoint's longest formula`, maxSize);
}

/** The front in R². Its `best` is that of the formula that would be chosen, before it is tidied. */
function statisticsOf(front: Population<Tree, Quality>, rows: number): Statistics {
  const explained = front.map(({ genome, fitness }) => ({ genome, fitness: 1 - fitness[0] }));
  const best = 1 - chooseFrom(front, rows).fitness[0];
  return { ...fitnessStatistics(explained, maximizing), best };
}

const memberOf = (formula: Formula): Individual<Formula> => ({
  genome: formula,
  fitness: formula.r2,
});

export function* setUp(options: FitFormulaOptions, setting: Setting): Pausing<FormulaSolver> {
  const { caller, limits, resume } = setting;
  const { maxSize = DEFAULT_SIZE } = options;
  checkInteger(caller, 'maxSize', maxSize, LEAST_SIZE, GREATEST_SIZE);
  const table = yield* readTable(caller, options.inputs, options.targets);
  const rows = table.targets.length;
  const names = identifiersFor(caller, options.names, table.columns.length);
  checkResume(caller, resume, names.length, maxSize);
  const space = formulaSpace(names.length, maxSize);
  const language = languageOf(caller, space);
  const riskPenalty = yield* riskPenaltyIn(language, table);
  const errorOf = errorOn(table);
  const { target = Infinity } = setting;
  if (target > 1 && target < Infinity) refuse(caller, 'target', 'an R² of at most 1', target);
  const presenter = new Presenter({ space, names, rows, errorOf, target });

  // The given formulas also go straight to the final front, so that neither a limit nor tidying can cost them anything.
  const given: Formula[] = [];
  const initial: Tree[] = [];
  const errorAsWritten = errorOn(table, raiseAnyBase);
  for (const [index, formula] of setting.initial.entries()) {
    const tree = readFormula(caller, index, formula, names, maxSize);
    given.push(presenter.formulaOf(tree, errorAsWritten(tree)));
    yield PAUSE;
    initial.push(errorOf(tree) < Infinity ? tree : withoutWholePowers(language, tree, maxSize));
    yield PAUSE;
  }

  /** The front of all that was measured. It holds what a generation had found before a limit cut it short. */
  let measured: Population<Tree, Quality> = [];
  let lateFinds: readonly Tree[] = [];
  function fitness(genome: Tree): Quality {
    const quality = [Math.max(EXACT, errorOf(genome)), genome.length] as const;
    measured = frontOf([...measured, { genome, fitness: quality }]);
    return quality;
  }
  const onLateFinds = (trees: readonly Tree[]): void => void (lateFinds = trees);

  return {
    algorithm: formulaSearch({ space, table, riskPenalty, maxSize, initial, onLateFinds }),
    fitness,
    defaultLimits: { seconds: DEFAULT_SECONDS },
    secondsToPresent: Math.min(
      MOST_TIDYING * (limits.seconds < Infinity ? limits.seconds : DEFAULT_SECONDS),
      rows * SECONDS_TO_TIDY,
    ),
    statistics: ({ population }) => statisticsOf(population, rows),
    *describe({ population, state }) {
      const formula = yield* presenter.tidy(chooseFrom(population, rows).genome);
      // The driver's own count follows one end of the front, the constant, which never improves.
      return { formula, best: memberOf(formula), stagnation: readState(state).stagnation };
    },
    *present({ population, checkpoint }) {
      const { unsaved = [] } = (resume?.state ?? {}) as Partial<FormulaState>;
      for (const tree of [...unsaved.filter(({ length }) => length <= maxSize), ...lateFinds]) {
        fitness(tree);
        yield PAUSE;
      }
      const all = frontOf([...population, ...measured]);
      const { chosen, front } = yield* presenter.conclude(all, given);
      const beyond = all.filter((one) => !population.includes(one)).map(({ genome }) => genome);
      return {
        ...chosen,
        best: memberOf(chosen),
        front,
        names,
        checkpoint:
          checkpoint && beyond.length
            ? { ...checkpoint, state: { ...checkpoint.state, unsaved: beyond } }
            : checkpoint,
      };
    },
  };
}
