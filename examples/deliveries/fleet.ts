import type { VrpProblem } from 'allele/vrp';
import { flagOption, integerOption, numberOption, type Values } from '../runner';
import type { Sheet } from './sheet';

export const options = {
  capacity: numberOption('What one vehicle holds; by default any amount', { min: 0 }),
  vehicles: integerOption('The most vehicles; by default as many as are of use', { min: 1 }),
  speed: numberOption('Kilometres, or units of x and y, an hour', { min: 0.001, default: 40 }),
  hours: numberOption('The longest that a driver may be out', { min: 0 }),
  vehicleCost: numberOption('What using a vehicle costs, in kilometres', { min: 0, default: 0 }),
  open: flagOption('Drivers need not return to the depot'),
};

export type Fleet = Values<typeof options>;

export function problemOf({ stops, isOnEarth }: Sheet, fleet: Fleet): VrpProblem {
  const { capacity, vehicles: count, hours, vehicleCost: fixedCost, speed, open } = fleet;
  return {
    ...(isOnEarth
      ? { places: stops.map(({ at: [latitude, longitude] }) => ({ latitude, longitude })) }
      : { points: stops.map(({ at }) => at) }),
    speed: speed / 60,
    demands: stops.map(({ demand }) => demand),
    windows: stops.map(({ window }) => window),
    serviceTimes: stops.map(({ service }) => service),
    skipCosts: stops.map(({ skipCost }) => skipCost),
    vehicles: [
      { count, capacity, fixedCost, maxDuration: hours && 60 * hours, end: open ? null : 0 },
    ],
  };
}
