import { squaredDistance, type Points } from '../multi-objective/dominance';
import { createRandom } from '../random/create-random';
import { tabulate, tabulateReals } from '../util/arrays';
import type { Vector } from '../util/vectors';

/** The centre nearest to a point. They are sorted by their first coordinate, so the search can stop early. */
export function nearestCentre(centres: Points, point: Vector): number {
  let start = 0;
  for (let end = centres.length - 1; start < end;) {
    const middle = (start + end) >>> 1;
    if (centres[middle][0] < point[0]) start = middle + 1;
    else end = middle;
  }
  let nearest = start;
  let least = squaredDistance(centres[start], point);
  for (let step = -1; step <= 1; step += 2) {
    for (
      let i = start + step;
      i >= 0 && i < centres.length && (centres[i][0] - point[0]) ** 2 < least;
      i += step
    ) {
      const square = squaredDistance(centres[i], point);
      if (square < least) [nearest, least] = [i, square];
    }
  }
  return nearest;
}

/** The samples for each centre in a round, and about the most coordinates that all rounds may compare. */
const SAMPLES = 20;
const WORK = 2e8;

/**
 * Centres that part the unit cube into cells of about equal size, by Lloyd's method. They are the same
 * in every run. With very many, fewer rounds are made, and the cells are less even.
 */
export function voronoiCentres(count: number, axes: number): Points {
  const random = createRandom('cells');
  const draw = (): number[] => tabulateReals(axes, () => random.float());
  const inOrder = (points: number[][]): number[][] => points.sort((a, b) => a[0] - b[0]);
  let centres = inOrder(tabulate(count, draw));
  const rounds = Math.min(15, Math.floor(WORK / (SAMPLES * axes * count ** (2 - 1 / axes))));
  for (let round = 0; round < rounds; round++) {
    const sums = centres.map((centre) => centre.slice());
    const sizes = centres.map(() => 1);
    for (let i = 0; i < SAMPLES * count; i++) {
      const point = draw();
      const cell = nearestCentre(centres, point);
      sizes[cell]++;
      for (let k = 0; k < axes; k++) sums[cell][k] += point[k];
    }
    centres = inOrder(sums.map((sum, cell) => sum.map((x) => x / sizes[cell])));
  }
  return centres;
}
