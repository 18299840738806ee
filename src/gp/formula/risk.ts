/* Interval arithmetic, which tells whether a formula has a value everywhere in the box that the rows span. */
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

/** A range, widened by a share of itself. New rows are taken to keep a column's sign. */
function widened([low, high]: Interval, share: number): Interval {
  const margin = share * (high - low);
  return [
    low >= 0 ? Math.max(low - margin, low / 5) : low - margin,
    high <= 0 ? Math.min(high + margin, high / 5) : high + margin,
  ];
}

/** A term that may have a pole, or no value, among the rows must be this many times as accurate as a safe one. */
const UNSAFE = 2;
/** One that runs away a little outside them only loses a close contest. */
const WILD = 1.03;

/** Makes the function that gives the factor by which a term's risks raise a model's cost. */
export function surchargeIn(language: Language, { columns }: Table): (tree: Nodes) => number {
  const spans = columns.map((column): Interval => [
    column.reduce((a, b) => Math.min(a, b)),
    column.reduce((a, b) => Math.max(a, b)),
  ]);
  const [near, far] = [0.03, 0.5].map((share) => spans.map((span) => widened(span, share)));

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
    // A straight line's range would double.
    return widthOver(far, tree) <= 5 * width ? 1 : WILD;
  };
}
