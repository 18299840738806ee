import type {
  LinearColumn,
  LinearConstraint,
  LinearModel,
  LinearProgram,
  LinearResult,
  LinearSolution,
  LinearSolveOptions,
  LinearSolver,
} from 'allele';
import type { Highs, Model } from 'highs';
import { checkBounds, checkIndex, checkVariable, pack, packRows, refuse } from './highs-input';

const MOST_NODES = 2 ** 31 - 1;

class HighsModel implements LinearModel {
  readonly #highs: Highs;
  readonly #model: Model;
  readonly #costs: number[];
  readonly #integers: number[];
  readonly #noBound: number;

  constructor(highs: Highs, { direction, variables, constraints }: LinearProgram) {
    if (direction !== 'minimize' && direction !== 'maximize') {
      refuse('direction', '"minimize" or "maximize"', direction);
    }
    variables.forEach(checkVariable);
    const { lower, upper, matrix } = packRows(constraints, variables.length);
    this.#highs = highs;
    this.#costs = variables.map(({ cost }) => cost);
    this.#integers = variables.flatMap(({ integer }, i) => (integer ? [i] : []));
    this.#noBound = direction === 'minimize' ? -Infinity : Infinity;
    this.#model = highs.createModel();
    try {
      // The default gap of 1e-4 would call a solution optimal that is not.
      this.#model.options.set({ output_flag: false, mip_rel_gap: 0 });
      this.#model.passModel({
        numCols: variables.length,
        numRows: constraints.length,
        sense: highs.constants.objectiveSense[direction],
        colCost: this.#costs,
        colLower: variables.map(({ min = 0 }) => min),
        colUpper: variables.map(({ max = Infinity }) => max),
        rowLower: lower,
        rowUpper: upper,
        matrix,
        ...(this.#integers.length > 0 && {
          integrality: variables.map(({ integer }) => (integer ? 1 : 0)),
        }),
      });
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  solve({ seconds = Infinity, nodes = Infinity, start }: LinearSolveOptions = {}): LinearResult {
    if (!(seconds >= 0)) refuse('seconds', 'at least 0', seconds);
    if (nodes !== Infinity && !(Number.isInteger(nodes) && nodes >= 0)) {
      refuse('nodes', 'a whole number of at least 0', nodes);
    }
    if (start && start.length !== this.#costs.length) {
      refuse('the length of start', `${this.#costs.length}`, start.length);
    }
    const model = this.#model;
    // The time limit counts every run since the clocks were last reset.
    model.zeroAllClocks();
    model.options.set({
      time_limit: Math.min(seconds, Number.MAX_VALUE),
      mip_max_nodes: Math.min(nodes, MOST_NODES),
    });
    if (start && this.#integers.length > 0) model.setSolution({ colValue: start });
    const result = this.#run();
    if (result) return result;
    // A basis that has gone bad numerically is the usual cause, so try once without it.
    model.clearSolver();
    const retried = this.#run();
    if (retried) return retried;
    throw new Error(`highs: the solver failed with model status ${model.getModelStatus()}`);
  }

  setVariableBounds(index: number, min: number, max: number): void {
    checkIndex('the index of a variable', index, this.#costs.length);
    checkBounds(`variable ${index}`, min, max);
    this.#model.changeColBounds(index, min, max);
  }

  setConstraintBounds(index: number, min: number, max: number): void {
    checkIndex('the index of a constraint', index, this.#model.getDimensions().numRows);
    checkBounds(`constraint ${index}`, min, max);
    this.#model.changeRowBounds(index, min, max);
  }

  addVariables(columns: readonly LinearColumn[]): void {
    if (columns.length === 0) return;
    columns.forEach(checkVariable);
    const { numRows } = this.#model.getDimensions();
    const lines = columns.map((column) => [column.constraints, column.coefficients] as const);
    this.#model.addCols({
      cost: Float64Array.from(columns, ({ cost }) => cost),
      lower: Float64Array.from(columns, ({ min = 0 }) => min),
      upper: Float64Array.from(columns, ({ max = Infinity }) => max),
      matrix: { format: 'csc', numRows, numCols: lines.length, ...pack('column', lines, numRows) },
    });
    for (const { cost, integer } of columns) {
      const index = this.#costs.push(cost) - 1;
      if (!integer) continue;
      this.#integers.push(index);
      this.#model.changeColIntegrality(index, this.#highs.constants.variableType.integer);
    }
  }

  addConstraints(constraints: readonly LinearConstraint[]): void {
    if (constraints.length > 0) this.#model.addRows(packRows(constraints, this.#costs.length));
  }

  removeConstraints(indices: readonly number[]): void {
    const { numRows } = this.#model.getDimensions();
    for (const index of indices) checkIndex('the index of a constraint', index, numRows);
    const sorted = [...new Set(indices)].sort((a, b) => a - b);
    if (sorted.length > 0) this.#model.deleteRows({ kind: 'set', indices: sorted });
  }

  dispose(): void {
    this.#model.dispose();
  }

  /** Undefined if the solver failed. */
  #run(): LinearResult | undefined {
    const codes = this.#highs.constants.modelStatus;
    this.#model.raw.run();
    switch (this.#model.getModelStatus()) {
      case codes.optimal: {
        const { colValue, rowDual } = this.#model.getSolution();
        const duals = this.#integers.length > 0 ? [] : Array.from(rowDual);
        return { status: 'optimal', solution: this.#solution(colValue), duals };
      }
      case codes.empty:
        return this.#withoutVariables();
      case codes.infeasible:
        return { status: 'infeasible' };
      case codes.unbounded:
        return { status: 'unbounded' };
      case codes.unboundedOrInfeasible:
        return this.#unboundedOrInfeasible();
      case codes.timeLimit:
      case codes.iterationLimit:
      case codes.solutionLimit:
      case codes.interrupted:
        return this.#stopped();
      default:
        return undefined;
    }
  }

  #solution(colValue: Float64Array): LinearSolution {
    const values = Array.from(colValue);
    // Adding 0 turns -0 into 0.
    for (const i of this.#integers) values[i] = Math.round(values[i]) + 0;
    return { value: values.reduce((sum, value, i) => sum + value * this.#costs[i], 0), values };
  }

  /** The buffers hold numbers after any stop; only the status says whether they are a solution. */
  #stopped(): LinearResult {
    const model = this.#model;
    const { feasible } = this.#highs.constants.solutionStatus;
    const searched = this.#integers.length > 0 && Number(model.info.get('mip_node_count')) >= 0;
    const bound = searched ? Number(model.info.get('mip_dual_bound')) : this.#noBound;
    if (model.info.get('primal_solution_status') !== feasible) return { status: 'stopped', bound };
    return { status: 'stopped', solution: this.#solution(model.getSolution().colValue), bound };
  }

  #withoutVariables(): LinearResult {
    const { rowLower, rowUpper } = this.#model.getLp();
    if (rowLower.some((min, i) => min > 0 || rowUpper[i] < 0)) return { status: 'infeasible' };
    const duals = Array.from(rowLower, () => 0);
    return { status: 'optimal', solution: { value: 0, values: [] }, duals };
  }

  /** Presolve may not tell the two apart. Without costs, only infeasibility is left to find. */
  #unboundedOrInfeasible(): LinearResult | undefined {
    const codes = this.#highs.constants.modelStatus;
    const all = { kind: 'range', from: 0, to: this.#costs.length - 1 } as const;
    this.#model.changeColsCost(all, new Float64Array(this.#costs.length));
    this.#model.raw.run();
    const status = this.#model.getModelStatus();
    this.#model.changeColsCost(all, this.#costs);
    if (status === codes.optimal) return { status: 'unbounded' };
    if (status === codes.infeasible || status === codes.unboundedOrInfeasible) {
      return { status: 'infeasible' };
    }
    const limited = status === codes.timeLimit || status === codes.solutionLimit;
    return limited ? { status: 'stopped', bound: this.#noBound } : undefined;
  }
}

let loading: Promise<LinearSolver> | undefined;

/** The HiGHS solver, compiled on the first call. Its solves are synchronous. */
export function loadHighs(): Promise<LinearSolver> {
  loading ??= import('highs')
    .then(({ default: load }) => load())
    .then((highs) => ({ createModel: (program) => new HighsModel(highs, program) }));
  return loading;
}

/** Lends a model to `use`, which must be synchronous, and frees it even if `use` throws. */
export function withModel<R>(
  solver: LinearSolver,
  program: LinearProgram,
  use: (model: LinearModel) => R,
): R {
  const model = solver.createModel(program);
  try {
    return use(model);
  } finally {
    model.dispose();
  }
}

/** Solves a programme once. */
export function solveProgram(
  solver: LinearSolver,
  program: LinearProgram,
  options?: LinearSolveOptions,
): LinearResult {
  return withModel(solver, program, (model) => model.solve(options));
}
