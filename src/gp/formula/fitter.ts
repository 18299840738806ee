/*
 * Fits a model's numbers. The weights of its terms come from a linear fit. The constants inside new terms come
 * from Levenberg-Marquardt steps, each of which is the same linear fit with their slopes as further columns.
 *
 * Source: Levenberg 1944; Marquardt 1963; for their use on trees, Kommenda, Burlacu, Kronberger and Affenzeller 2020.
 */
import type { Nodes } from '../tree/tree';
import { ColumnMachine } from './column-machine';
import { LeastSquares } from './least-squares';
import { EXACT, NODES_PER_WEIGHT, sizeWith, type Model, type Term } from './model';
import type { RiskPenalty } from './risk';
import { standardize, type Table } from './table';

/** A model to try: some terms of a parent as they are, and new ones. */
export interface Candidate {
  readonly parent?: Model;
  readonly kept: readonly number[];
  readonly fresh: readonly Nodes[];
}

/** The nodes of the formula that it would make. */
export function sizeOf({ parent, kept, fresh }: Candidate): number {
  let size = sizeWith(fresh);
  for (const i of kept) size += (parent as Model).terms[i].tree.length + NODES_PER_WEIGHT;
  return size;
}

/** A new term in the linear fit, with the slopes of its constants. */
interface Loaded extends Omit<Term, 'riskPenalty'> {
  readonly slopes: readonly { readonly column: Float64Array; readonly scale: number }[];
}

/** A step is tried with each damping in turn, until one lowers the error. */
const DAMPINGS = [1e-4, 0.05, 3];
/** A term with less weight than this, among columns of length 1, adds nothing. */
const IDLE = 1e-6;
/** A step is taken only if it promises at most this share of the error. */
const PROMISED_GAIN = 0.999;
/** Tuning goes on well below {@link EXACT}, so that an exact formula stays so on rows outside the sample. */
const TUNED = EXACT / 100;
/** About what standardizing a column costs, in passes of arithmetic. */
const LOAD_PASSES = 4;

const hasFiniteConstants = (tree: Nodes): boolean =>
  tree.every((node) => typeof node !== 'number' || Number.isFinite(node));

export class Fitter {
  readonly #machine: ColumnMachine;
  readonly #fit: LeastSquares;
  readonly #target: { mean: number; scale: number };
  readonly #store: Float64Array[] = [];
  #stored = 0;
  #loads = 0;

  constructor(
    readonly table: Table,
    private readonly riskPenalty: RiskPenalty,
  ) {
    const target = new Float64Array(table.targets.length);
    this.#target = standardize(table.targets, target);
    this.#machine = new ColumnMachine(table);
    this.#fit = new LeastSquares(target);
  }

  /** The work so far, in operations on one number. */
  get work(): number {
    return (
      this.table.targets.length *
      (this.#machine.passes + this.#fit.passes + LOAD_PASSES * this.#loads)
    );
  }

  #standardized(values: Float64Array): Omit<Term, 'tree' | 'riskPenalty'> {
    const column = (this.#store[this.#stored++] ??= new Float64Array(values.length));
    const { mean, scale } = standardize(values, column);
    this.#loads++;
    return { column, mean, scale };
  }

  #keep({ parent, kept }: Candidate): boolean {
    this.#fit.count = 0;
    return kept.every((term, i) => {
      const { terms, products } = parent as Model;
      const row = this.#fit.nextProducts();
      for (let j = 0; j < i; j++) row[j] = products[term][kept[j]];
      row[i] = products[term][term];
      return this.#fit.addKnown(terms[term].column);
    });
  }

  /** Puts terms into the fit after the first `count`. Undefined if one is constant, not finite or redundant. */
  #load(count: number, trees: readonly Nodes[], withSlopes: boolean): Loaded[] | undefined {
    this.#fit.count = count;
    this.#stored = 0;
    const loaded: Loaded[] = [];
    for (const tree of trees) {
      const { column, mean, scale } = this.#standardized(this.#machine.values(tree));
      if (!scale || !this.#fit.add(column)) return undefined;
      const slopes = withSlopes
        ? this.#machine.slopes(tree).map((slope) => this.#standardized(slope))
        : [];
      loaded.push({ tree, column, mean, scale, slopes });
    }
    return loaded;
  }

  /** The terms after one step, for each damping; none if the step promises no error below `aim`. */
  #steps(loaded: readonly Loaded[], aim: number): (() => Nodes[])[] {
    const fit = this.#fit;
    const first = fit.count;
    const weights = fit.weights().slice(first - loaded.length);
    const places = loaded.map(({ slopes }) =>
      slopes.map(({ column, scale }) => (scale && fit.add(column) ? fit.count - 1 : -1)),
    );
    const steps =
      fit.count === first || fit.error() > aim
        ? []
        : DAMPINGS.map((damping) => {
            fit.damp(first, damping);
            const moves = fit.weights();
            return () =>
              loaded.map(({ tree, scale, slopes }, t) => {
                let k = -1;
                return tree.map((node) =>
                  typeof node !== 'number' || places[t][++k] < 0
                    ? node
                    : node + (moves[places[t][k]] * scale) / (slopes[k].scale * weights[t]),
                );
              });
          });
    fit.count = first;
    return steps;
  }

  /** Tunes the constants of the new terms, and leaves the result in the fit. */
  #tune(
    count: number,
    trees: readonly Nodes[],
    limit: number,
    rounds: number,
  ): Loaded[] | undefined {
    let loaded = this.#load(count, trees, rounds > 0);
    for (let round = 0; loaded?.some(({ slopes }) => slopes.length) && round < rounds; round++) {
      const error = this.#fit.error();
      const steps =
        error > TUNED ? this.#steps(loaded, Math.min(limit, PROMISED_GAIN * error)) : [];
      if (!steps.length) break;
      const before = loaded.map(({ tree }) => tree);
      const improves = steps.some((step) => {
        const moved = step();
        loaded = moved.every(hasFiniteConstants) ? this.#load(count, moved, true) : undefined;
        return loaded && this.#fit.error() < error;
      });
      if (!improves) return error < limit ? this.#load(count, before, false) : undefined;
    }
    return loaded;
  }

  /** The model of these very terms, unless one is of no use. */
  fitTerms(fresh: readonly Nodes[]): Model | undefined {
    return this.fit({ kept: [], fresh }, Infinity, 0);
  }

  /** The fitted model, if it costs less than `limit`. It takes at most `rounds` steps. */
  fit(candidate: Candidate, limit: number, rounds: number): Model | undefined {
    const { parent, kept, fresh } = candidate;
    const loaded = this.#keep(candidate) && this.#tune(kept.length, fresh, limit, rounds);
    const error = Math.max(EXACT, this.#fit.error());
    if (!loaded || !(error < limit)) return undefined;
    const terms = [
      ...kept.map((i) => (parent as Model).terms[i]),
      ...loaded.map(({ tree, column, mean, scale }) => ({
        tree,
        column: column.slice(),
        mean,
        scale,
        riskPenalty: this.riskPenalty(tree),
      })),
    ];
    const shares = this.#fit.weights();
    const weights = shares.map((share, i) => (share * this.#target.scale) / terms[i].scale);
    const model = {
      terms,
      products: terms.map((_, i) => this.#fit.productsOf(i)),
      weights,
      intercept: terms.reduce((rest, { mean }, i) => rest - weights[i] * mean, this.#target.mean),
      cost: terms.reduce((cost, { riskPenalty }) => cost * riskPenalty, error),
      size: sizeWith(terms.map(({ tree }) => tree)),
    };
    const busy = shares.flatMap((share, i) => (Math.abs(share) > IDLE ? i : []));
    if (busy.length < terms.length)
      return this.fit({ parent: model, kept: busy, fresh: [] }, limit, 0);
    return model.cost < limit && Number.isFinite(model.intercept) ? model : undefined;
  }
}
