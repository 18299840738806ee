import { ensure } from '../../runner';
import type { Parliament, Seats } from './instance';

/** Throws unless the seats fill the house and respect the minimum; returns the total deviation. */
export function checkSeats({ countries, seats, minSeats }: Parliament, given: Seats): number {
  ensure(given.length === countries.length, 'there is not one number for each country');
  let house = 0;
  let people = 0;
  countries.forEach(({ name, population }, i) => {
    ensure(Number.isInteger(given[i]) && given[i] >= minSeats, `${name} has ${given[i]} seats`);
    house += given[i];
    people += population;
  });
  ensure(house === seats, `the seats add up to ${house}, not ${seats}`);
  let deviation = 0;
  countries.forEach(({ population }, i) => {
    deviation += Math.abs(given[i] / seats / (population / people) - 1);
  });
  return deviation;
}
