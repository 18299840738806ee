import { show } from '../../core/check';
import type { RoutePlan } from '../problem';
import type { Problem } from './read-problem';

/** What a plan should be, if `value` is not one. It may break the rules on load and time. */
export function flawInPlan(
  { size, depots, vehicles, skipCosts }: Problem,
  value: unknown,
  mayLack = false,
): string | undefined {
  if (!Array.isArray(value) || !Array.from(value).every((route) => Array.isArray(route?.stops)))
    return 'an array of { vehicle, stops }';
  const left = vehicles.map(({ count }) => count);
  const isServed = new Uint8Array(size);
  for (const [at, { vehicle, stops }] of (value as RoutePlan).entries()) {
    if (!Number.isInteger(vehicle) || !vehicles[vehicle])
      return `routes of vehicles 0 to ${vehicles.length - 1}, but route ${at} has ${show(vehicle)}`;
    if (stops.length && --left[vehicle] < 0)
      return `at most ${vehicles[vehicle].count} routes of vehicle ${vehicle}`;
    for (const stop of stops) {
      if (stop >= size)
        return `routes of this problem's locations, 0 to ${size - 1}, but route ${at} has ${show(stop)}`;
      if (!Number.isInteger(stop) || stop < 0 || depots.has(stop))
        return `routes of stops without depots, but route ${at} has ${show(stop)}`;
      if (isServed[stop]++) return `routes that serve each stop once, but ${stop} comes twice`;
    }
  }
  const missing = mayLack
    ? -1
    : skipCosts.findIndex((cost, i) => cost === Infinity && !isServed[i] && !depots.has(i));
  return missing < 0 ? undefined : `routes that serve every stop, but ${missing} is missing`;
}
