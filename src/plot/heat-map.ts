import { tabulate } from '../util/arrays';
import { clip, INK, label, pixel, topOf, type Pixel, type PlotOptions } from './picture';

type Span = readonly [low: number, high: number];

/** From dark blue through green to yellow, growing lighter all the way. */
const RAMP = [
  [45, 25, 100],
  [45, 100, 145],
  [35, 160, 135],
  [130, 205, 85],
  [250, 230, 50],
];
const LEVELS = 40;

function colourOf(level: number): string {
  const place = (level / (LEVELS - 1)) * (RAMP.length - 1);
  const from = Math.min(Math.floor(place), RAMP.length - 2);
  const parts = RAMP[from].map((part, k) =>
    Math.round(part + (place - from) * (RAMP[from + 1][k] - part)),
  );
  return `rgb(${parts.join()})`;
}

/** Fills a rectangle with a square for each value, the first row at its first corner. NaN stays blank. */
export function heatMap(
  values: readonly (readonly number[])[],
  [low, high]: Span,
  [from, to]: readonly [Pixel, Pixel],
): string[] {
  const levelOf = (value: number): number =>
    Math.max(0, Math.min(LEVELS - 1, Math.floor((LEVELS * (value - low)) / (high - low || 1))));
  const along = (axis: number, share: number): number =>
    pixel(from[axis] + share * (to[axis] - from[axis]));
  const paths = tabulate(LEVELS, () => '');
  values.forEach((row, i) => {
    const levels = row.map(levelOf);
    const [bottom, top] = [i, i + 1].map((step) => along(1, step / values.length));
    // A run of one colour is one rectangle.
    for (let start = 0, end = 1; start < row.length; start = end++) {
      while (levels[end] === levels[start]) end++;
      const [left, right] = [start, end].map((step) => along(0, step / row.length));
      if (levels[start] >= 0) paths[levels[start]] += `M${left} ${bottom}H${right}V${top}H${left}z`;
    }
  });
  return paths.map(
    (path, level) =>
      path && `<path d="${path}" fill="${colourOf(level)}" shape-rendering="crispEdges"/>`,
  );
}

/** The key to a heat map's colours, in a strip at the right. */
export function colourBar(
  frame: Required<PlotOptions>,
  width: number,
  [low, high]: Span,
  title: string,
): string[] {
  const middle = frame.width - width / 2 - 6;
  const [top, bottom] = [topOf(frame) + 42, frame.height - 68];
  const text = (value: number): string => String(Number(value.toPrecision(4)));
  const steps = tabulate(LEVELS, (level) => [level + 0.5]);
  return [
    label(middle, top - 26, clip(title, width), 'middle', `fill="${INK}"`),
    label(middle, top - 7, text(high)),
    ...heatMap(
      steps,
      [0, LEVELS],
      [
        [middle - 8, bottom],
        [middle + 8, top],
      ],
    ),
    label(middle, bottom + 16, text(low)),
  ];
}
