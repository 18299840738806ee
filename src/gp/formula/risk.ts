/*
 * Interval arithmetic, which tells whether a formula has a value everywhere in the box that the rows span.
 *
 * Source: Keijzer 2003.
 */
import { PAUSE, type Pausing } from '../../core/pause';
import type { Language } from '../tree/language';
import { foldTree } from '../tree/shape';
import type { Nodes } from '../tree/tree';
import { columnOf, type Operation } from './space';
import type { Table } from './table';

type Interval = readonly [low: number, high: number];

const hull = (...values: number[]): Interval => [Math.min(...values), Math.max(...values)];
const product = ([a, b]: Interval, [c, d]: Interval): Interval => hull(a * c, a * d, b * c, b * d);
const UNKNOWN: Interval = [NaN, NaN];

function sine([low, high]: Interval): Interval {
  const passes = (phase: number): boolean =>
    Math.floor((high - phase) / (2 * Math.PI)) > Math.floor((low - phase) / (2 * Math.PI));
  return hull(
    Math.sin(low),
    passes(Math.PI / 2) ? 1 : Math.sin(high),
    passes(-Math.PI / 2) ? -1 : Math.sin(high),
  );
}

function image(operation: Operation, a: Interval, b: Interval): Interval {
  const [low, high] = a;
  switch (operation) {
    case 'add':
      return [low + b[0], high + b[1]];
    case 'subtract':
      return [low - b[1], high - b[0]];
    case 'multiply':
      return product(a, b);
    case 'divide':
      return b[0] > 0 || b[1] < 0 ? product(a, [1 / b[1], 1 / b[0]]) : UNKNOWN;
    case 'power':
      return low < 0 ? UNKNOWN : hull(low ** b[0], low ** b[1], high ** b[0], high ** b[1]);
    case 'square':
      return hull(low * low, high * high, low < 0 && high > 0 ? 0 : low * low);
    case 'sin':
      return sine(a);
    case 'cos':
      return sine([low + Math.PI / 2, high + Math.PI / 2]);
    default:
      return [Math[operation](low), Math[operation](high)];
  }
}

/** New rows are taken to keep a column's sign, and to come at most this many times nearer to 0. */
const NEARER = 5;

/** A range, widened by a share of itself. */
function widened([low, high]: Interval, share: number): Interval {
  const margin = share * (high - low);
  return [
    low >= 0 ? Math.max(low - margin, low / NEARER) : low - margin,
    high <= 0 ? Math.min(high + margin, high / NEARER) : high + margin,
  ];
}

/** A term that may have a pole, or no value, among the rows must be this many times as accurate as a safe one. */
const UNSAFE = 2;
/** One that runs away a little outside them only loses a close contest. */
const RUNAWAY = 1.03;
/** By what share of its range a column is widened: for the gaps at its ends, and for "a little outside". */
const [NEAR_MARGIN, FAR_MARGIN] = [0.03, 0.5];
/** A term runs away if its range grows by more than this factor from near to far. A straight line's would double. */
const MOST_GROWTH = 5;

/** The factor by which a term's risks raise a model's cost. */
export type RiskPenalty = (tree: Nodes) => number;

function spanOf(column: Float64Array): Interval {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < column.length; i++) {
    low = Math.min(low, column[i]);
    high = Math.max(high, column[i]);
  }
  return [low, high];
}

export function* riskPenaltyIn(language: Language, { columns }: Table): Pausing<RiskPenalty> {
  const spans: Interval[] = [];
  for (const column of columns) {
    spans.push(spanOf(column));
    yield PAUSE;
  }
  const [near, far] = [NEAR_MARGIN, FAR_MARGIN].map((share) =>
    spans.map((span) => widened(span, share)),
  );

  function widthOver(box: readonly Interval[], tree: Nodes): number {
    const [low, high] = foldTree<Interval>(language, tree, (node, [a, b]) => {
      if (!a) return typeof node === 'number' ? [node, node] : box[columnOf(node as string)];
      const result = image(node as Operation, a, b);
      return Number.isFinite(result[1] - result[0]) ? result : UNKNOWN;
    });
    return high - low;
  }

  return (tree) => {
    const width = widthOver(near, tree);
    if (!(width >= 0)) return UNSAFE;
    return widthOver(far, tree) <= MOST_GROWTH * width ? 1 : RUNAWAY;
  };
}
