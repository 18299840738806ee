import { checkBoolean, checkInteger, checkNumber, checkPositive } from '../../core/check';
import { checkLimit } from '../../core/limits';
import type { Representation } from '../../core/representation';
import { pick } from '../../util/arrays';
import type { Vector } from '../../util/vectors';
import { freshDistribution, type Sample, type SearchDistribution } from './search-distribution';
import { fold, unitBox } from './unit-box';

/** How CMA-ES's distributions and a representation's genomes turn into each other. */
export interface BoxSampler<G> {
  /** The genes that can vary, with the beginning and the finest step of each one's interval. */
  readonly free: readonly number[];
  readonly low: Vector;
  readonly resolution: Vector;
  readonly around: (genome: G) => SearchDistribution;
  readonly place: (distribution: SearchDistribution, sample: Sample) => G;
}

export function boxSampler<G>(
  caller: string,
  representation: Representation<G>,
  sigma: number,
  givenDiagonal: boolean | undefined,
): BoxSampler<G> {
  const box = unitBox(caller, representation);
  checkInteger(caller, 'the number of genes', box.length, 1);
  const free = box.free.length ? box.free : [0];
  const n = free.length;
  const [low, high, resolution] = [box.low, box.high, box.resolution].map((all) => pick(all, free));
  const diagonal = givenDiagonal === undefined ? n >= 200 : givenDiagonal;
  checkPositive(caller, 'sigma', sigma);
  checkNumber(caller, 'sigma', sigma, 0, 1);
  checkBoolean(caller, 'diagonal', diagonal);
  if (!diagonal) checkLimit(caller, 'the number of genes without diagonal', n, 10_000);
  const middle = box.low.map((start) => start + 0.5);
  return {
    free,
    low,
    resolution,
    around: (genome) =>
      freshDistribution(pick(box.toPoint(genome), free), low, high, sigma, diagonal),
    place({ mean, sigma, margin = 0 }, { y }) {
      const point = middle.slice();
      for (let i = 0; i < n; i++)
        point[free[i]] = fold(mean[i] + sigma * y[i], low[i], high[i], margin);
      return box.toGenome(point);
    },
  };
}
