import { refuse } from '../core/check';
import { isDrawable, linearAxis } from './axis';
import { chart } from './chart';
import { parallelAxes } from './parallel-axes';
import { checkText, dots, FAINT, notice, picture, PRIMARY, resolveFrame } from './picture';
import type { Pixel, PlotOptions } from './picture';

/**
 * A point of a front: its objective values, or an individual with them as its fitness.
 *
 * @category Plots
 */
export type FrontPoint =
  | ArrayLike<number>
  | {
      /** The objective values, or a constrained fitness that holds them. */
      readonly fitness: ArrayLike<number> | { readonly value: ArrayLike<number> };
    };

/**
 * Options of {@link plotFront}.
 *
 * @category Plots
 */
export interface PlotFrontOptions extends PlotOptions {
  /** A name for each objective. Default: "Objective 1" and so on. */
  readonly labels?: readonly string[];
  /** Another front to draw behind in grey, such as the true one. */
  readonly reference?: readonly FrontPoint[];
}

/**
 * Draws a Pareto front as an SVG string: a scatter plot for two objectives, and parallel axes with
 * a line for each point for more. Points with a value that is not finite are left out.
 *
 * @example
 * ```ts
 * import { plotFront } from 'allele/plot';
 *
 * const front = [[1, 9], [2, 5], [4, 3], [8, 2]];
 * console.log(plotFront(front, { labels: ['Cost', 'Weight'] }));
 * ```
 * @category Plots
 */
export function plotFront(front: readonly FrontPoint[], options: PlotFrontOptions = {}): string {
  const frame = resolveFrame('plotFront', options, ['labels', 'reference']);
  const found = toVectors('front', front);
  const reference = toVectors('reference', options.reference ?? [], found[0]?.length);
  const all = [...found, ...reference];
  const kind = 'A Pareto front';
  if (!all.length) return notice(frame, kind, 'No points can be drawn');
  const labels = options.labels ?? all[0].map((_, i) => `Objective ${i + 1}`);
  if (!Array.isArray(labels) || labels.length !== all[0].length) {
    refuse('plotFront', 'labels', `${all[0].length} names, one for each objective`, labels);
  }
  labels.forEach((text, i) => checkText('plotFront', `labels[${i}]`, text));
  if (labels.length > 2) return picture(frame, kind, parallelAxes(frame, labels, found, reference));

  const [xs, ys] = [0, 1].map((objective) => all.map((vector) => vector[objective]));
  const legend = [
    { name: 'Found', colour: PRIMARY },
    { name: 'Reference', colour: FAINT },
  ];
  const { background, place } = chart(frame, {
    x: (ticks) => linearAxis(xs, ticks),
    y: (ticks) => linearAxis(ys, ticks),
    xLabel: labels[0],
    yLabel: labels[1],
    legend: reference.length ? legend : [],
  });
  const placed = (vectors: number[][]): Pixel[] => vectors.map(([x, y]) => place(x, y));
  return picture(frame, kind, [
    ...background,
    dots(placed(reference), FAINT, 3),
    dots(placed(found), PRIMARY, found.length > 500 ? 3 : 6),
  ]);
}

/** The drawable points, which all have the same number of objectives. */
function toVectors(name: string, points: readonly FrontPoint[], objectives?: number): number[][] {
  if (!Array.isArray(points)) refuse('plotFront', name, 'an array of points', points);
  const vectors: number[][] = [];
  points.forEach((point, i) => {
    const values = point?.fitness?.value ?? point?.fitness ?? point;
    const vector = Array.from<number>(values ?? []);
    if (typeof values?.length !== 'number' || vector.some((value) => typeof value !== 'number')) {
      refuse('plotFront', `${name}[${i}]`, 'an array of objective values', values);
    }
    // A failed evaluation may have any number of values.
    if (!vector.length || !vector.every(isDrawable)) return;
    if (vector.length < 2 || vector.length !== (objectives ??= vector.length)) {
      refuse('plotFront', `${name}[${i}]`, `${objectives ?? 'at least 2'} values`, vector);
    }
    vectors.push(vector);
  });
  return vectors;
}
