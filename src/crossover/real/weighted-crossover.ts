import { boundsOptions } from '../../genome/bounds';
import { checkNumber, checkOptions } from '../../core/check';
import { readBoundary, toGeneBy, toPosition, type BoundaryOptions } from '../../genome/genes';
import { numericCrossover, type NumericCrossover } from './numeric-crossover';

/**
 * Options of {@link blendCrossover}, {@link intermediateCrossover} and {@link lineCrossover}.
 *
 * @category Crossovers
 */
export interface BlendOptions extends BoundaryOptions {
  /**
   * How far beyond either parent a child may lie, as a share of the gap between them. Default: 0.5
   * for blend crossover, and 0.25 for the others.
   */
  readonly alpha?: number;
}

/** The position `weight` of the way from `from` to `to`. */
const interpolate = (from: number, to: number, weight: number): number =>
  from + weight * (to - from);

/**
 * Makes a crossover that moves each parent towards the other by a weight, uniform from `-alpha` to
 * `1 + alpha`. The three such crossovers differ in how much one weight serves: a gene of one child,
 * that gene of both children, or both whole genomes.
 */
export function weightedCrossover(
  caller: string,
  options: BlendOptions,
  defaultAlpha: number,
  weightPer: 'gene' | 'position' | 'genome',
): NumericCrossover {
  checkOptions(caller, options, ['alpha', 'boundary', ...boundsOptions]);
  const { alpha = defaultAlpha } = options;
  checkNumber(caller, 'alpha', alpha, 0);
  const boundary = readBoundary(caller, options);
  return numericCrossover(caller, options, (c, d, bounds, random) => {
    const draw = (): number => interpolate(-alpha, 1 + alpha, random.float());
    let weight = weightPer === 'genome' ? draw() : 0;
    for (let i = 0; i < c.length; i++) {
      if (c[i] === d[i]) continue;
      const x = toPosition(c[i], bounds);
      const y = toPosition(d[i], bounds);
      if (weightPer !== 'genome') weight = draw();
      c[i] = toGeneBy(boundary, interpolate(x, y, weight), i, bounds, random);
      if (weightPer === 'gene') weight = draw();
      d[i] = toGeneBy(boundary, interpolate(y, x, weight), i, bounds, random);
    }
  });
}
