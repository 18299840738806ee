import { clamp } from '../../genome/genes';
import { acceptanceChance } from './metropolis';

/** A temperature, and the worsening moves seen since it was set. */
export interface Heat {
  /** 0 until the first worsening move. */
  temperature: number;
  count: number;
  /** The sum of their chances of acceptance, and how fast it grows with the temperature's logarithm. */
  accepted: number;
  slope: number;
}

/** The first worsening move counts as this many temperatures, which gives it a chance of 5%. */
const FIRST_LOSS = 3;
/** Beyond this many temperatures a chance would round to 0, and their sum must have a logarithm. */
const MOST_LOSS = 700;
/** Limits on the slope of the logarithms. A flat one would make a step overshoot, and a steep one make it crawl. */
const LEAST_SLOPE = 1;
const MOST_SLOPE = 8;
/** The share of a Newton step that is taken, since it is worked out from a small sample. */
const DAMPING = 0.5;
/** Keeps the temperature finite. */
const MOST_TEMPERATURE = 1e300;

export const cold = (): Heat => ({ temperature: 0, count: 0, accepted: 0, slope: 0 });

/** Notes by how much a move would worsen the fitness. It counts as `weight` moves. */
export function observe(heat: Heat, loss: number, weight = 1): void {
  if (!(loss > 0 && loss < Infinity)) return;
  heat.temperature ||= loss / FIRST_LOSS;
  const ratio = Math.min(MOST_LOSS, loss / heat.temperature);
  const chance = acceptanceChance(ratio, 1);
  heat.count += weight;
  heat.accepted += weight * chance;
  heat.slope += weight * chance * ratio;
}

/**
 * Moves the temperature towards that at which the given share of worsening moves is accepted, by half
 * a Newton step. So the fitness's units never matter.
 *
 * @param reach - The most that the temperature's logarithm may change.
 */
export function regulate(heat: Heat, share: number, reach: number): void {
  const { count, accepted, slope } = heat;
  if (!count) return;
  const step =
    Math.log((share * count) / accepted) / clamp(slope / accepted, LEAST_SLOPE, MOST_SLOPE);
  const factor = Math.exp(clamp(DAMPING * step, -reach, reach));
  heat.temperature = Math.min(MOST_TEMPERATURE, heat.temperature * factor);
  heat.count = heat.accepted = heat.slope = 0;
}
