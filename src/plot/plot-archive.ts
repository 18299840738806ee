import { refuse } from '../core/check';
import type { Population } from '../core/individual';
import { cellOf, stepIn, type CellLayout, type FeatureRange } from '../quality-diversity/cells';
import { isFeasible } from '../quality-diversity/elite-archive';
import type { FeaturedFitness } from '../quality-diversity/featured-goal';
import { indices, tabulate } from '../util/arrays';
import { extent, isDrawable, linearAxis } from './axis';
import { chart } from './chart';
import { colourBar, heatMap } from './heat-map';
import { checkText, notice, picture, resolveFrame, type PlotOptions } from './picture';

/**
 * Options of {@link plotArchive}.
 *
 * @category Plots
 */
export interface PlotArchiveOptions extends PlotOptions {
  /** The positions of the features to draw across and up. Default: the first two. */
  readonly axes?: readonly [number, number];
  /** What the colours show. Default: "Value". */
  readonly label?: string;
}

type Members = Population<unknown, FeaturedFitness>;

/** The squares along each side where there is no grid, and where Voronoi cells are drawn. */
const COARSE = 30;
const FINE = 120;
/** No more squares than this along a side could be told apart. */
const MOST = 300;
const BAR_WIDTH = 80;

/** The mean value of the members in each square, by row and column; NaN where there is none. */
function gridValues(
  members: Members,
  ranges: readonly FeatureRange[],
  axes: readonly number[],
): number[][] {
  const [across, up] = ranges.map(({ cells = 1 }) => cells);
  const squares = tabulate(up, () => tabulate(across, (): number[] => []));
  for (const { fitness } of members) {
    const [column, row] = ranges.map((range, k) => stepIn(range, fitness.features[axes[k]] ?? 0));
    squares[row][column].push(fitness.value);
  }
  return squares.map((row) =>
    row.map((values) =>
      values.reduce((sum, x) => sum + x / values.length, values.length ? 0 : NaN),
    ),
  );
}

/** The value of the Voronoi cell under the middle of each small square. */
function voronoiValues(members: Members, layout: CellLayout, isSwapped: boolean): number[][] {
  const values = new Map(
    members.map(({ fitness }) => [cellOf(layout, fitness.features), fitness.value]),
  );
  return tabulate(FINE, (row) =>
    tabulate(FINE, (column) => {
      const steps = isSwapped ? [row, column] : [column, row];
      const point = layout.features.map(
        ({ min, max }, k) => min + ((steps[k] + 0.5) / FINE) * (max - min),
      );
      return values.get(cellOf(layout, point)) ?? NaN;
    }),
  );
}

/**
 * Draws the archive of `mapElites`, `cmaMae` or `noveltySearch` as a heat map in SVG, with
 * a feature on each axis and the value as the colour. Empty cells stay blank.
 *
 * With more than two features, a square shows the mean of the members that fall into it.
 *
 * @param archive - A result's `state`.
 * @example
 * ```ts
 * import { mapElites, maximizing, reals, run } from 'allele';
 * import { plotArchive } from 'allele/plot';
 *
 * const features = [{ min: 0, max: 1, name: 'Width' }, { min: 0, max: 1, name: 'Height' }];
 * const { state } = run(mapElites({ representation: reals({ length: 2, min: 0, max: 1 }), goal: maximizing, features }), {
 *   fitness: ([x, y]) => ({ value: x * y, features: [x, y] }),
 *   stop: { generations: 10 },
 * });
 * console.log(plotArchive(state, { label: 'Area' }));
 * ```
 * @category Plots
 */
export function plotArchive(
  archive:
    | {
        readonly population: Population<unknown, FeaturedFitness>;
        readonly layout: CellLayout | undefined;
      }
    | undefined,
  options: PlotArchiveOptions = {},
): string {
  const frame = resolveFrame('plotArchive', options, ['axes', 'label']);
  const layout = archive?.layout;
  if (!layout)
    refuse('plotArchive', 'the archive', 'the state of a search that was given features', archive);
  const { features, centres } = layout;
  const { axes = [0, 1], label = 'Value' } = options;
  checkText('plotArchive', 'label', label);
  const known = indices(Math.max(2, features.length));
  if (
    !Array.isArray(axes) ||
    axes.length !== 2 ||
    axes[0] === axes[1] ||
    !axes.every((k) => known.includes(k))
  ) {
    refuse('plotArchive', 'axes', `two different positions from 0 to ${known.length - 1}`, axes);
  }
  const kind = 'An archive';
  const members = archive.population.filter(
    (member) => isFeasible(member) && isDrawable(member.fitness.value),
  );
  if (!members.length) return notice(frame, kind, 'No members can be drawn');

  // A single feature is drawn as a strip.
  const ranges = axes.map((k): FeatureRange => {
    const { cells = COARSE, ...range } = features[k] ?? { min: 0, max: 1, cells: 1, name: '' };
    return { name: `Feature ${k + 1}`, ...range, cells: Math.min(cells, MOST) };
  });
  const values =
    centres && features.length <= 2
      ? voronoiValues(members, layout, axes[0] === 1)
      : gridValues(members, ranges, axes);
  const [x, y] = ranges;
  const { background, place } = chart(
    { ...frame, width: frame.width - BAR_WIDTH },
    {
      x: (ticks) => linearAxis([x.min, x.max], ticks),
      y: (ticks) =>
        features[axes[1]]
          ? linearAxis([y.min, y.max], ticks)
          : { share: (value) => value, ticks: [] },
      xLabel: x.name ?? '',
      yLabel: y.name ?? '',
      legend: [],
    },
  );
  const span = extent(members.map(({ fitness }) => fitness.value));
  const corners = [place(x.min, y.min), place(x.max, y.max)] as const;
  return picture(frame, kind, [
    ...background,
    ...heatMap(values, span, corners),
    ...colourBar(frame, BAR_WIDTH, span, label),
  ]);
}
