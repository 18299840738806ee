import { createRandom } from '../random/create-random';
import { sumOf } from '../util/vectors';
import { covers, type ObjectiveVector, type Points } from './dominance';

/**
 * The volume of a union of boxes, as by Karp and Luby 1983. Each sample lies in one box, and counts for
 * one over the number of boxes that hold it. None is wasted, however small the union is beside its bounds.
 */
export function estimatedVolume(
  points: Points,
  reference: ObjectiveVector,
  samples: number,
): number {
  const random = createRandom(1);
  const boxes = points.map((point) => point.reduce((box, x, k) => box * (reference[k] - x), 1));
  const all = sumOf(boxes);
  const sample = reference.slice();
  let [sum, drawn, passed] = [0, 0, 0];
  points.forEach((point, i) => {
    // Each box gets its exact share of the samples.
    for (passed += boxes[i]; drawn + 0.5 < (samples * passed) / all; drawn++) {
      for (let k = 0; k < sample.length; k++)
        sample[k] = point[k] + random.float() * (reference[k] - point[k]);
      let holders = 0;
      for (const other of points) if (covers(other, sample)) holders++;
      sum += 1 / holders;
    }
  });
  return all * (sum / drawn || 1);
}
