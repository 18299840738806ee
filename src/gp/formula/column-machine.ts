import { applyTo, type ColumnOperation } from '../tree/column-kernels';
import type { Nodes, TreeNode } from '../tree/tree';
import { raise, slopeInFirst, slopeInSecond } from './kernels';
import { BINARY, UNARY, variableAt, type Operation } from './space';
import type { Table } from './table';

/** About what a function such as `exp` costs, in passes of arithmetic. */
const SLOW = 6;
/** About what the slopes of one call cost. */
const SLOPE_PASSES = 3;

/** Computes a tree for all rows at once. What it returns lasts until its next call. */
export class ColumnMachine {
  /** A count of the passes over the rows, by which searches share time without reading a clock. */
  passes = 0;
  readonly #rows: number;
  readonly #meanings: ReadonlyMap<TreeNode, Float64Array | number>;
  /** By position in the last tree: its column, where its second argument is, and whether it has a constant. */
  readonly #values: Float64Array[] = [];
  readonly #seconds: number[] = [];
  readonly #tunable: boolean[] = [];
  readonly #ends: number[] = [];
  readonly #valueStore: Float64Array[] = [];
  readonly #slopeStore: Float64Array[] = [];

  /** @param power - Computes the operation of that name. */
  constructor(
    { columns, targets }: Table,
    private readonly power = raise,
  ) {
    this.#rows = targets.length;
    this.#meanings = new Map<TreeNode, Float64Array | number>([
      ...UNARY.map((name) => [name, 1] as const),
      ...BINARY.map((name) => [name, 2] as const),
      ...columns.map((column, k) => [variableAt(k), column] as const),
    ]);
  }

  #reserve(size: number): void {
    while (this.#values.length < size) {
      this.#values.push(new Float64Array(0));
      this.#seconds.push(0);
      this.#ends.push(0);
      this.#tunable.push(false);
      this.#valueStore.push(new Float64Array(this.#rows));
      this.#slopeStore.push(new Float64Array(this.#rows));
    }
  }

  values(tree: Nodes): Float64Array {
    this.#reserve(tree.length);
    const [values, ends, tunable] = [this.#values, this.#ends, this.#tunable];
    for (let at = tree.length - 1; at >= 0; at--) {
      const node = tree[at];
      const meaning = typeof node === 'number' ? undefined : this.#meanings.get(node);
      if (typeof meaning === 'number') {
        const last = meaning === 2 ? ends[at + 1] : at + 1;
        values[at] = this.#valueStore[at];
        if (node === 'power') this.power(values[at + 1], values[last], values[at]);
        else applyTo(node as ColumnOperation, values[at + 1], values[last], values[at]);
        this.#seconds[at] = last;
        ends[at] = ends[last];
        tunable[at] = tunable[at + 1] || tunable[last];
        this.passes += meaning === 2 && node !== 'power' ? 1 : SLOW;
      } else {
        values[at] = meaning ?? this.#valueStore[at].fill(node as number);
        ends[at] = at + 1;
        tunable[at] = !meaning;
      }
    }
    return values[0];
  }

  /** The slope of the tree that was last computed in each of its constants, by reverse differentiation. */
  slopes(tree: Nodes): Float64Array[] {
    const [values, slopes, tunable] = [this.#values, this.#slopeStore, this.#tunable];
    const found: Float64Array[] = [];
    if (tunable[0]) slopes[0].fill(1);
    for (let at = 0; at < tree.length; at++) {
      if (!tunable[at]) continue;
      const node = tree[at];
      if (typeof node === 'number') found.push(slopes[at]);
      else {
        const second = this.#seconds[at];
        const call = { a: values[at + 1], b: values[second], value: values[at], slope: slopes[at] };
        if (tunable[at + 1]) slopeInFirst(node as Operation, call, slopes[at + 1]);
        if (second > at + 1 && tunable[second])
          slopeInSecond(node as Operation, call, slopes[second]);
        this.passes += SLOPE_PASSES;
      }
    }
    return found;
  }
}
