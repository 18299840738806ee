import { dotsWith } from './kernels';

/** A column is left out if all but this share of it lies in the span of the earlier ones. */
const DEPENDENT = 1e-11;

/**
 * A linear fit that takes its columns one at a time, by a Cholesky factor that grows by rows. The columns and
 * the target have mean 0 and length 1.
 */
export class LeastSquares {
  count = 0;
  /** Dot products made so far. */
  passes = 0;
  readonly #columns: Float64Array[] = [];
  /** Row `i` has column `i`'s products with the earlier columns, and then with the target. */
  readonly #products: Float64Array[] = [];
  /** The factor, with the transformed target after each row's diagonal. */
  readonly #factor: Float64Array[] = [];

  constructor(private readonly target: Float64Array) {}

  /** The next column's row of products, to be filled in before {@link addKnown}. */
  nextProducts(): Float64Array {
    const { count } = this;
    this.#factor[count] ??= new Float64Array(count + 2);
    // With room for the surplus of `dotsWith`.
    return (this.#products[count] ??= new Float64Array(count + 4));
  }

  productsOf(column: number): number[] {
    const products: number[] = [];
    for (let j = 0; j <= column; j++) products.push(this.#products[column][j]);
    return products;
  }

  /** Adds a column, unless it depends on the others. */
  add(column: Float64Array): boolean {
    this.#columns[this.count] = this.target;
    dotsWith(column, this.#columns, this.count + 1, this.nextProducts());
    this.passes += this.count + 1;
    return this.addKnown(column);
  }

  addKnown(column: Float64Array): boolean {
    if (!this.#factorRow(this.count, 0, 0)) return false;
    this.#columns[this.count++] = column;
    return true;
  }

  /** Holds back the columns from `first` on, each in proportion to its part outside the span of those before `first`. */
  damp(first: number, damping: number): void {
    for (let i = first; i < this.count; i++) this.#factorRow(i, first, damping);
  }

  #factorRow(i: number, first: number, damping: number): boolean {
    const [row, products] = [this.#factor[i], this.#products[i]];
    let pivot = 1;
    let rest = products[i];
    let extra = 0;
    for (let j = 0; j < i; j++) {
      const other = this.#factor[j];
      let sum = products[j];
      for (let k = 0; k < j; k++) sum -= row[k] * other[k];
      row[j] = sum / other[j];
      pivot -= row[j] * row[j];
      rest -= row[j] * other[j + 1];
      if (j === first - 1) extra = damping * pivot;
    }
    row[i] = Math.sqrt(pivot + extra);
    row[i + 1] = rest / row[i];
    return pivot > DEPENDENT;
  }

  /** The share of the target's variance that the fit leaves. */
  error(): number {
    let left = 1;
    for (let i = 0; i < this.count; i++) left -= this.#factor[i][i + 1] ** 2;
    return left;
  }

  weights(): number[] {
    const weights: number[] = [];
    for (let i = 0; i < this.count; i++) weights.push(this.#factor[i][i + 1]);
    for (let i = this.count - 1; i >= 0; i--) {
      const row = this.#factor[i];
      weights[i] /= row[i];
      for (let j = 0; j < i; j++) weights[j] -= row[j] * weights[i];
    }
    return weights;
  }
}
