/* The transformations of the WFG toolkit. Each maps numbers from 0 to 1 to another such number. */
import { clamp } from '../../genome/genes';
import { tabulate } from '../../util/arrays';
import { sumOf, type Vector } from '../../util/vectors';

const { abs, floor, ceil, min } = Math;
/** Where each distance gene has its optimum. */
const BEST = 0.35;

const inRange = (y: number): number => clamp(y, 0, 1);
const mean = (ys: Vector): number => sumOf(ys) / ys.length;

const linear = (y: number): number => (y < BEST ? (BEST - y) / BEST : (y - BEST) / (1 - BEST));

/** Level at 0.8 from 0.75 to 0.85. */
const flat = (y: number): number =>
  y < 0.75 ? (0.8 * y) / 0.75 : y > 0.85 ? 0.8 + (0.2 * (y - 0.85)) / 0.15 : 0.8;

/** A bias whose strength depends on other genes, whose mean is `u`. */
function dependent(y: number, u: number): number {
  const a = 0.98 / 49.98;
  return y ** (0.02 + 49.98 * (a - (1 - 2 * u) * abs(floor(0.5 - u) + a)));
}

/** A narrow true optimum, and false ones at both ends. */
function deceptive(y: number): number {
  const [b, c] = [0.001, 0.05];
  const below = (floor(y - BEST + b) * (1 - c + (BEST - b) / b)) / (BEST - b);
  const above = (floor(BEST + b - y) * (1 - c + (1 - BEST - b) / b)) / (1 - BEST - b);
  return inRange(1 + (abs(y - BEST) - b) * (below + above + 1 / b));
}

function multimodal(y: number, hills: number): number {
  const t = abs(y - BEST) / (2 * (floor(BEST - y) + BEST));
  return inRange((1 + Math.cos(122 * Math.PI * (0.5 - t)) + 4 * hills * t * t) / (hills + 2));
}

/** One number in which every gene depends on every other. */
function entangled(ys: Vector): number {
  const { length } = ys;
  const sum = sumOf(ys.map((y) => y + sumOf(ys.map((other) => abs(y - other)))));
  return sum / (ceil(length / 2) * (1 + 2 * length - 2 * ceil(length / 2)));
}

/** What a problem makes of each gene on its own, or with the genes before or after it. */
function shifted(problem: number, ys: Vector, positions: number): Vector {
  const byLater = (y: number, i: number): number =>
    i + 1 < ys.length ? dependent(y, mean(ys.slice(i + 1))) : y;
  return ys.map((y, i) => {
    const isPosition = i < positions;
    if (problem === 1) return inRange(isPosition ? y : flat(linear(y))) ** 0.02;
    if (problem === 4) return multimodal(y, 10);
    if (problem === 5) return deceptive(y);
    if (problem === 9) return isPosition ? deceptive(byLater(y, i)) : multimodal(byLater(y, i), 95);
    if (isPosition) return problem === 7 ? byLater(y, i) : y;
    return linear(problem === 8 ? dependent(y, mean(ys.slice(0, i))) : y);
  });
}

/** The place on the front, one number for each objective but the last, and then the distance from it. */
export function reduced(
  problem: number,
  genes: Vector,
  objectives: number,
  positions: number,
): number[] {
  const ys = shifted(
    problem,
    genes.map((gene, i) => gene / (2 * i + 2)),
    positions,
  );
  const size = positions / (objectives - 1);
  return tabulate(objectives, (group) => {
    const from = min(group * size, positions);
    const own = ys.slice(from, from < positions ? from + size : undefined);
    if (problem === 6 || problem === 9) return entangled(own);
    if (problem === 1)
      return sumOf(own.map((y, i) => y * (from + i + 1))) / sumOf(own.map((_, i) => from + i + 1));
    if (problem > 3 || from < positions) return mean(own);
    return mean(tabulate(own.length / 2, (i) => entangled(own.slice(2 * i, 2 * i + 2))));
  }).map(inRange);
}
