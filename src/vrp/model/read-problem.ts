/* Checks a problem, and fills in its defaults. */
import {
  checkInteger,
  checkNumber,
  checkOneOf,
  checkOptions,
  checkPositive,
  refuse,
} from '../../core/check';
import { checkLimit } from '../../core/limits';
import { PAUSE, runToEnd, type Pausing } from '../../core/pause';
import type { TspInstance } from '../../tsp/instance';
import { readInstance } from '../../tsp/to-instance';
import { tabulate } from '../../util/arrays';
import { isList } from '../../util/records';
import type { VrpProblem, VrpRounding, VrpVehicle } from '../problem';

export const MOST_LOCATIONS = 100_000;
export const MOST_IN_MATRIX = 5000;
const MOST_KINDS = 1000;
/** Sums and penalties of smaller numbers stay exact enough. */
const LARGEST = 1e15;

type Window = readonly [number, number];
const ALWAYS: Window = [0, Infinity];

export interface Vehicle extends Required<Omit<VrpVehicle, 'shift'>> {
  readonly shift: Window;
}

export interface Problem extends Pick<VrpProblem, 'distances' | 'durations'> {
  readonly size: number;
  /** The points or places, if there are any. */
  readonly map: TspInstance | undefined;
  readonly speed: number;
  readonly rounding: VrpRounding;
  readonly demands: readonly number[];
  readonly windows: readonly Window[];
  readonly serviceTimes: readonly number[];
  readonly skipCosts: readonly number[];
  readonly vehicles: readonly Vehicle[];
  readonly depots: ReadonlySet<number>;
}

function amount(caller: string, name: string, value: unknown): number {
  checkNumber(caller, name, value, 0, LARGEST);
  return value;
}

const limit = (caller: string, name: string, value: unknown): number =>
  (value ?? Infinity) === Infinity ? Infinity : amount(caller, name, value);

function toWindow(caller: string, name: string, value: unknown): Window {
  if (value == null) return ALWAYS;
  const [from, to] = Array.isArray(value) && value.length === 2 ? value : [];
  if (
    typeof from !== 'number' ||
    typeof to !== 'number' ||
    !(from >= 0 && from <= LARGEST && from <= to)
  )
    refuse(caller, name, '[from, to], with 0 ≤ from ≤ to', value);
  return [from, to];
}

function checkRow(caller: string, name: string, row: unknown, i: number, size: number): void {
  if (!isList(row) || row.length !== size)
    refuse(caller, `${name}[${i}]`, `an array of ${size} numbers`, row);
  for (let j = 0; j < size; j++) {
    const value = row[j];
    if (i !== j && !(typeof value === 'number' && value >= 0 && value <= LARGEST))
      amount(caller, `${name}[${i}][${j}]`, value);
  }
}

function* checkMatrix(
  caller: string,
  name: string,
  matrix: VrpProblem['distances'],
  size: number,
): Pausing<void> {
  if (matrix === undefined) return;
  checkLimit(caller, `the number of locations with ${name}`, size, MOST_IN_MATRIX);
  if (!Array.isArray(matrix) || matrix.length !== size)
    refuse(caller, name, `${size} rows, one for each location`, matrix);
  for (let i = 0; i < size; i++) {
    checkRow(caller, name, matrix[i], i, size);
    yield PAUSE;
  }
}

function readVehicle(caller: string, name: string, given: VrpVehicle, size: number): Vehicle {
  const fields = [
    'count',
    'capacity',
    'totalCapacity',
    'fixedCost',
    'distanceCost',
    'start',
    'end',
    'shift',
    'maxDuration',
  ];
  checkOptions(`${caller}: ${name}`, given, fields);
  const { count = Infinity, start = 0, end = start, fixedCost = 0, distanceCost = 1 } = given;
  if (count !== Infinity) checkInteger(caller, `${name}.count`, count);
  checkInteger(caller, `${name}.start`, start, 0, size - 1);
  if (end !== null) checkInteger(caller, `${name}.end`, end, 0, size - 1);
  return {
    count,
    start,
    end,
    capacity: limit(caller, `${name}.capacity`, given.capacity),
    totalCapacity: limit(caller, `${name}.totalCapacity`, given.totalCapacity),
    maxDuration: limit(caller, `${name}.maxDuration`, given.maxDuration),
    fixedCost: amount(caller, `${name}.fixedCost`, fixedCost),
    distanceCost: amount(caller, `${name}.distanceCost`, distanceCost),
    shift: toWindow(caller, `${name}.shift`, given.shift),
  };
}

function readFleet(
  caller: string,
  { vehicles: given = [{}], depots: others = [] }: VrpProblem,
  size: number,
): Pick<Problem, 'vehicles' | 'depots'> {
  if (!Array.isArray(given))
    refuse(caller, 'vehicles', 'an array of kinds, such as [{ count: 3, capacity: 10 }]', given);
  checkLimit(caller, 'the number of kinds of vehicle', given.length, MOST_KINDS);
  const vehicles = Array.from(given, (vehicle, k) =>
    readVehicle(caller, `vehicles[${k}]`, vehicle, size),
  );
  if (!vehicles.some(({ count }) => count))
    refuse(caller, 'vehicles', 'at least one vehicle', given);
  if (!Array.isArray(others)) refuse(caller, 'depots', 'an array of locations', others);
  for (const depot of others) checkInteger(caller, 'each of depots', depot, 0, size - 1);
  return {
    vehicles,
    depots: new Set([...vehicles.flatMap(({ start, end }) => [start, end ?? start]), ...others]),
  };
}

function* readMap(
  caller: string,
  { points, places, distances }: VrpProblem,
): Pausing<TspInstance | undefined> {
  if (points !== undefined && places !== undefined)
    refuse(caller, 'places', 'left out when points are given', places);
  const given = points ?? places;
  if (given === undefined && !(Array.isArray(distances) && distances.length))
    refuse(caller, 'distances', 'a matrix, unless points or places are given', distances);
  checkLimit(caller, 'the number of locations', given?.length ?? 0, MOST_LOCATIONS);
  if (points !== undefined) return yield* readInstance(caller, { points });
  return places === undefined ? undefined : yield* readInstance(caller, { places });
}

export function* readProblemWithPauses(caller: string, given: VrpProblem): Pausing<Problem> {
  const lists = ['demands', 'windows', 'serviceTimes', 'skipCosts', 'vehicles', 'depots'];
  checkOptions(`${caller}: the problem`, given, [
    'name',
    'points',
    'places',
    'distances',
    'durations',
    'speed',
    'rounding',
    ...lists,
  ]);
  const { distances, durations, speed = 1, rounding = 'none' } = given;
  const map = yield* readMap(caller, given);
  const size = map?.dimension ?? (distances as unknown[]).length;
  yield PAUSE;
  yield* checkMatrix(caller, 'distances', distances, size);
  yield* checkMatrix(caller, 'durations', durations, size);
  checkPositive(caller, 'speed', speed);
  checkOneOf(caller, 'rounding', rounding, distances ? ['none'] : ['nearest', 'tenths', 'none']);
  if (durations && given.speed !== undefined)
    refuse(caller, 'speed', 'left out when durations are given', speed);
  const fleet = readFleet(caller, given, size);

  function list<T>(
    name: keyof VrpProblem,
    absent: T,
    read: (caller: string, name: string, value: unknown) => T,
  ): T[] {
    const values = given[name];
    if (values === undefined) return tabulate(size, () => absent);
    if (!isList(values) || values.length !== size)
      refuse(caller, name, `an array of ${size}, one for each location`, values);
    return tabulate(size, (i) => read(caller, `${name}[${i}]`, values[i]));
  }

  const [demands, serviceTimes] = [list('demands', 0, amount), list('serviceTimes', 0, amount)];
  for (const depot of fleet.depots) {
    if (demands[depot])
      refuse(caller, `demands[${depot}]`, '0, since that is a depot', demands[depot]);
    if (serviceTimes[depot])
      refuse(caller, `serviceTimes[${depot}]`, '0, since that is a depot', serviceTimes[depot]);
  }
  yield PAUSE;
  const [windows, skipCosts] = [
    list('windows', ALWAYS, toWindow),
    list('skipCosts', Infinity, limit),
  ];
  return {
    size,
    map,
    distances,
    durations,
    speed,
    rounding,
    demands,
    serviceTimes,
    windows,
    skipCosts,
    ...fleet,
  };
}

export const readProblem = (caller: string, given: VrpProblem): Problem =>
  runToEnd(readProblemWithPauses(caller, given));
