import { deviationOf, type Parliament, type Seats } from './instance';

/**
 * Hands out the seats above the minimum one by one, each where it costs least. That is exact, since
 * the objective is a sum of convex terms. For tests and the reproduction.
 */
export function exactSeats(parliament: Parliament): Seats {
  const { countries, seats, minSeats } = parliament;
  const deviation = deviationOf(parliament);
  const given = countries.map(() => minSeats);
  for (let left = seats - minSeats * countries.length; left > 0; left--) {
    const costs = given.map((now, i) => deviation(now + 1, i) - deviation(now, i));
    given[costs.indexOf(Math.min(...costs))]++;
  }
  return given;
}
