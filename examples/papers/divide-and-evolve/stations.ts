import type { Random } from 'allele';
import type { Task } from './ground';

export const MAX_CHANGES = 3;
const MASK_RATE = 0.1;

/** An atom for each atom of the goal. A masked one is stored as `~atom`, and constrains nothing. */
export type Station = readonly number[];
export type Stations = readonly Station[];

/** The paper's stations, in which the goal's predicates are exclusive in their first argument. */
export interface StationSpace {
  /** For each atom of the goal, those with the same predicate and first argument. */
  readonly choices: readonly (readonly number[])[];
  readonly departure: Station;
  readonly terminus: Station;
}

export function stationSpace({ atoms, achievers, initial, goal }: Task): StationSpace {
  const isTrue = new Set(initial);
  const choices = goal.map((wanted) =>
    [...atoms.keys()].filter(
      (atom) =>
        atoms[atom][0] === atoms[wanted][0] &&
        atoms[atom][1] === atoms[wanted][1] &&
        (achievers[atom].length || isTrue.has(atom)),
    ),
  );
  const departure = choices.map((row, i) => row.find((atom) => isTrue.has(atom)) ?? goal[i]);
  return { choices, departure, terminus: goal };
}

export const goalOf = (station: Station): number[] => station.filter((atom) => atom >= 0);

const unmasked = (atom: number): number => (atom < 0 ? ~atom : atom);

export const changesBetween = (a: Station, b: Station): number =>
  a.filter((atom, row) => unmasked(atom) !== unmasked(b[row])).length;

/** Section 3.6: scatters moves over a table of rows and legs, then fills it from both ends. */
export function drawStations(space: StationSpace, random: Random): Stations {
  const { choices, departure, terminus } = space;
  const rows = [...choices.keys()];
  const legs = Math.max(random.between(2, 10) + 1, Math.ceil(rows.length / MAX_CHANGES));
  const slots = random.shuffle(Array.from({ length: legs * MAX_CHANGES }, (_, i) => i % legs));
  const moves = rows.map(() => new Set<number>());
  // Each row gets one move. The paper does not give the number of additional ones, so any may occur.
  slots
    .slice(0, random.between(rows.length, slots.length))
    .forEach((leg, i) => (moves[i] ?? random.pick(moves)).add(leg));
  let places = departure;
  return Array.from({ length: legs - 1 }, (_, leg) => {
    places = places.map((place, row) => {
      if (!moves[row].delete(leg)) return place;
      return moves[row].size ? random.pick(choices[row]) : terminus[row];
    });
    return places.map((atom) => (random.chance(MASK_RATE) ? ~atom : atom));
  });
}

/** Gives one row a new atom, unless that would put a neighbour further than the limit. */
function changed(space: StationSpace, stations: Stations, at: number, random: Random): Stations {
  const station = stations[at];
  const neighbours = [stations[at - 1] ?? space.departure, stations[at + 1] ?? space.terminus];
  const limits = neighbours.map((other) => Math.max(MAX_CHANGES, changesBetween(station, other)));
  for (const row of random.shuffle(station.keys())) {
    for (const atom of random.shuffle(space.choices[row])) {
      const next = station.with(row, atom);
      const isNear = neighbours.every((other, i) => changesBetween(next, other) <= limits[i]);
      if (atom !== station[row] && isNear) return stations.with(at, next);
    }
  }
  return stations;
}

/** The paper's Add: a changed copy of the station before. */
export function addStation(space: StationSpace, stations: Stations, random: Random): Stations {
  const at = random.int(stations.length + 1);
  const longer = stations.toSpliced(at, 0, stations[at - 1] ?? space.departure);
  return changed(space, longer, at, random);
}

/** Changes an atom three times in four, and otherwise masks or restores one. */
export function mutateStation(space: StationSpace, stations: Stations, random: Random): Stations {
  if (!stations.length) return stations;
  const at = random.int(stations.length);
  if (random.chance(0.75)) return changed(space, stations, at, random);
  const station = stations[at];
  const restores = random.chance(0.5);
  const rows = [...station.keys()].filter((row) => station[row] < 0 === restores);
  if (!rows.length) return stations;
  const row = random.pick(rows);
  return stations.with(at, station.with(row, ~station[row]));
}
