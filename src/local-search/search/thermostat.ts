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

export const cold = (): Heat => ({ temperature: 0, count: 0, accepted: 0, slope: 0 });

/** Notes by how much a move would worsen the fitness. */
export function observe(heat: Heat, loss: number): void {
  if (!(loss > 0 && loss < Infinity)) return;
  heat.temperature ||= loss / 3;
  const ratio = Math.min(700, loss / heat.temperature);
  const chance = acceptanceChance(ratio, 1);
  heat.count++;
  heat.accepted += chance;
  heat.slope += chance * ratio;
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
  const step = Math.log((share * count) / accepted) / clamp(slope / accepted, 1, 8);
  heat.temperature = Math.min(1e300, heat.temperature * Math.exp(clamp(step / 2, -reach, reach)));
  heat.count = heat.accepted = heat.slope = 0;
}
