import { refuse } from '../../core/check';
import type { Individual, Population } from '../../core/individual';
import { PAUSE, type Pausing } from '../../core/pause';
import { languageOf, type Language } from '../tree/language';
import type { Tree } from '../tree/tree';
import type { Formula } from './formula-types';
import { chooseFrom, frontOf, TIDY_EXACT, type Quality } from './front';
import type { ErrorOf } from './measure';
import { toJavaScript, toLatex } from './notation';
import { variableAt, type FormulaSpace } from './space';
import { checkRow } from './table';
import { tidied } from './tidy';

interface Presenting {
  readonly space: FormulaSpace;
  readonly names: readonly string[];
  readonly rows: number;
  readonly errorOf: ErrorOf;
  /** The R² at which the run stops, or Infinity. */
  readonly target: number;
}

function predictorOf(space: FormulaSpace, tree: Tree, columns: number): Formula['predict'] {
  const compute = space.compile(tree);
  const variables = Array.from({ length: columns }, (_, k) => variableAt(k));
  const inputs: Record<string, number> = {};
  return function predict(row) {
    checkRow('predict', 'the row', row, columns);
    variables.forEach((variable, k) => {
      if (typeof row[k] !== 'number') refuse('predict', `row[${k}]`, 'a number', row[k]);
      inputs[variable] = row[k];
    });
    return compute(inputs);
  };
}

const rated = (formula: Formula): Individual<Formula, Quality> => ({
  genome: formula,
  fitness: [Math.max(TIDY_EXACT, 1 - formula.r2), formula.size],
});

/** Turns the search's trees into the formulas that a user gets. */
export class Presenter {
  readonly #language: Language;
  readonly #tidied = new WeakMap<Tree, Formula>();

  constructor(private readonly setting: Presenting) {
    this.#language = languageOf('fitFormula', setting.space);
  }

  /** A tree just as it is. */
  formulaOf(tree: Tree, error: number): Formula {
    const { space, names } = this.setting;
    return {
      predict: predictorOf(space, tree, names.length),
      text: toJavaScript(this.#language, tree, names),
      latex: toLatex(this.#language, tree, names),
      size: tree.length,
      r2: 1 - error,
    };
  }

  *tidy(found: Tree): Pausing<Formula> {
    const known = this.#tidied.get(found);
    if (known) return known;
    const { errorOf, target } = this.setting;
    const tree = yield* tidied(this.#language, found, errorOf, 1 - target);
    yield PAUSE;
    const formula = this.formulaOf(tree, errorOf(tree));
    this.#tidied.set(found, formula);
    yield PAUSE;
    return formula;
  }

  /** The front of the tidied members and the `given` formulas, and the choice from it. */
  *conclude(
    population: Population<Tree, Quality>,
    given: readonly Formula[],
  ): Pausing<{ readonly chosen: Formula; readonly front: Formula[] }> {
    const { rows, target } = this.setting;
    const formulas: Formula[] = [];
    for (const { genome } of population) formulas.push(yield* this.tidy(genome));
    const front = frontOf([...formulas, ...given].map(rated));
    // Tidying changes sizes, and so perhaps the choice, which must not lose a target that was met.
    const isOnTarget = 1 - chooseFrom(population, rows).fitness[0] >= target;
    const onTarget = isOnTarget ? front.filter(({ genome }) => genome.r2 >= target) : [];
    const chosen = chooseFrom(onTarget.length ? onTarget : front, rows).genome;
    return { chosen, front: front.map(({ genome }) => genome) };
  }
}
