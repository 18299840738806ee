import { checkNumber, checkOptions } from '../../core/check';
import { atGene, boundsOptions, checkPerGene, type PerGene } from '../../genome/bounds';
import {
  readBoundary,
  toGeneBy,
  toPosition,
  widthOf,
  type BoundaryOptions,
} from '../../genome/genes';
import { drawNormals } from '../../random/normals';
import { numericCrossover, type NumericCrossover } from './numeric-crossover';

/**
 * Options of {@link isoLineCrossover}.
 *
 * @category Crossovers
 */
export interface IsoLineCrossoverOptions extends BoundaryOptions {
  /** The deviation of each gene's own noise. Default: 1% of its range, which needs bounds. */
  readonly sigma?: PerGene;
  /** The deviation of the step towards the other parent, as a share of the way. Default: 0.2. */
  readonly lineSigma?: number;
}

/**
 * The iso-line operator (Iso+LineDD): each child is its parent, moved a random way along the line to the
 * other parent, with a little noise on every gene.
 *
 * It was made for {@link mapElites}, whose elites tend to lie in a narrow region of the genes' space. It
 * mutates too, so use it with `crossoverRate: 1` and `mutationRate: 0`. With no noise, a step of 0.25 turns
 * `0 0` and `4 8` into `1 2`.
 *
 * Source: Vassiliades and Mouret 2018. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, isoLineCrossover } from 'allele';
 *
 * console.log(isoLineCrossover({ sigma: 0.1 })([0, 0], [4, 8], { random: createRandom(1) }));
 * ```
 * @throws If the parents differ in length.
 * @category Crossovers
 */
export function isoLineCrossover(options: IsoLineCrossoverOptions = {}): NumericCrossover {
  const caller = 'isoLineCrossover';
  checkOptions(caller, options, ['sigma', 'lineSigma', 'boundary', ...boundsOptions]);
  const { sigma, lineSigma = 0.2 } = options;
  if (sigma !== undefined)
    checkPerGene(caller, 'sigma', sigma, (...given) => checkNumber(...given, 0));
  checkNumber(caller, 'lineSigma', lineSigma, 0);
  const boundary = readBoundary(caller, options);
  const needs = sigma === undefined ? { bounded: true } : { perGene: { sigma } };
  const mix: Parameters<typeof numericCrossover>[2] = (c, d, bounds, random) => {
    const [ahead, back] = [lineSigma * random.normal(), lineSigma * random.normal()];
    const [own, other] = [drawNormals(c, random), drawNormals(d, random)];
    for (let i = 0; i < c.length; i++) {
      const x = toPosition(c[i], bounds);
      const y = toPosition(d[i], bounds);
      const noise = sigma === undefined ? 0.01 * widthOf(i, bounds) : atGene(sigma, i);
      c[i] = toGeneBy(boundary, x + ahead * (y - x) + noise * own[i], i, bounds, random);
      d[i] = toGeneBy(boundary, y + back * (x - y) + noise * other[i], i, bounds, random);
    }
  };
  return numericCrossover(caller, options, mix, needs);
}
