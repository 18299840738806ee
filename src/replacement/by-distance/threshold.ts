import { checkInteger, checkNumber, checkOptions, checkPositive } from '../../core/check';

/**
 * What has just happened to a child that asked for admission.
 *
 * @category Replacements
 */
export interface AdmissionOutcome {
  /** The threshold that it faced. */
  readonly threshold: number;
  /** Whether it was better than every member. */
  readonly improved: boolean;
  /** Rejections in a row, this one included; 0 if it was admitted. */
  readonly rejections: number;
  /** The number of members. */
  readonly populationSize: number;
}

/**
 * How the least distance for admission changes during a run.
 *
 * @category Replacements
 */
export interface ThresholdPolicy {
  /** The threshold at the start, and after a restart. */
  readonly initial: number;
  /** The threshold for the next child. */
  readonly next: (outcome: AdmissionOutcome) => number;
}

/**
 * Options of {@link adaptiveThreshold}.
 *
 * @category Utilities
 */
export interface AdaptiveThresholdOptions {
  /** The threshold at the start and after each new best. */
  readonly max: number;
  /** The floor. Default: `step`. */
  readonly min?: number;
  /** By how much a rejection lowers it. Default: 1, or a tenth of `max` if that is at most 1. */
  readonly step?: number;
  /** How many rejections in a row leave it unchanged. Default: the population size. */
  readonly lowerAfter?: number;
}

/**
 * The adaptive threshold of MA|PM: it falls while children keep being rejected, and returns to its
 * maximum with each new best.
 *
 * With `max` 13 and six members, the seventh rejection in a row lowers it to 12, the eighth to 11.
 *
 * Source: Prins, Prodhon and Wolfler Calvo 2006.
 *
 * @example
 * ```ts
 * import { adaptiveThreshold, bits, distanceAdmission, evolve, hammingDistance } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(20),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   replacement: distanceAdmission({ distance: hammingDistance(), threshold: adaptiveThreshold({ max: 5 }) }),
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Utilities
 */
export function adaptiveThreshold(options: AdaptiveThresholdOptions): ThresholdPolicy {
  checkOptions('adaptiveThreshold', options, ['max', 'min', 'step', 'lowerAfter']);
  const { max, step = max > 1 ? 1 : max / 10, min = Math.min(step, max), lowerAfter } = options;
  checkPositive('adaptiveThreshold', 'max', max);
  checkPositive('adaptiveThreshold', 'step', step);
  checkNumber('adaptiveThreshold', 'min', min, 0, max);
  if (lowerAfter !== undefined) checkInteger('adaptiveThreshold', 'lowerAfter', lowerAfter);
  return {
    initial: max,
    next({ threshold, improved, rejections, populationSize }) {
      if (improved) return max;
      return rejections > (lowerAfter ?? populationSize)
        ? Math.max(min, threshold - step)
        : threshold;
    },
  };
}

export function toPolicy(caller: string, threshold: number | ThresholdPolicy): ThresholdPolicy {
  if (typeof threshold === 'object' && typeof threshold?.next === 'function') {
    checkNumber(caller, 'threshold.initial', threshold.initial, 0);
    return threshold;
  }
  checkNumber(caller, 'threshold', threshold, 0);
  return { initial: threshold, next: () => threshold };
}
