export interface Country {
  readonly name: string;
  /** Above 0, in any unit. */
  readonly population: number;
  /** The seats that it has now, if known. */
  readonly present?: number;
}

export interface Parliament {
  readonly countries: readonly Country[];
  readonly seats: number;
  readonly minSeats: number;
}

/** The seats of each country. */
export type Seats = readonly number[];

export const MAX_COUNTRIES = 10_000;
export const MAX_SEATS = 1_000_000;

/** The paper's Table 1: millions of people, and seats. */
const TABLE_1: readonly (readonly [string, number, number])[] = [
  ['Austria', 8.059, 18],
  ['Belgium', 10.348, 24],
  ['Cyprus', 0.797, 6],
  ['Czech Republic', 10.202, 24],
  ['Denmark', 5.387, 14],
  ['Estonia', 1.35, 6],
  ['Finland', 5.21, 14],
  ['France', 59.725, 78],
  ['Germany', 82.551, 99],
  ['Greece', 10.68, 24],
  ['Hungary', 10.12, 24],
  ['Ireland', 3.947, 13],
  ['Italy', 57.646, 78],
  ['Latvia', 2.321, 9],
  ['Lithuania', 3.454, 13],
  ['Luxembourg', 0.448, 6],
  ['Malta', 0.393, 5],
  ['Netherlands', 16.215, 27],
  ['Poland', 38.195, 54],
  ['Portugal', 10.191, 24],
  ['Slovakia', 5.381, 14],
  ['Slovenia', 1.964, 7],
  ['Spain', 41.101, 54],
  ['Sweden', 8.956, 19],
  ['United Kingdom', 59.28, 78],
];

export const europeanUnion = (): Country[] =>
  TABLE_1.map(([name, population, present]) => ({ name, population, present }));

export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** Without a number of seats, the house keeps its present size, or has the paper's 732. */
export function parliamentOf(
  countries: readonly Country[],
  options: { readonly seats?: number; readonly minSeats: number },
): Parliament {
  const { minSeats } = options;
  const seats = options.seats ?? (sum(countries.map(({ present }) => present ?? 0)) || 732);
  if (seats > MAX_SEATS) {
    throw new Error(`the present seats add up to ${seats}, but the limit is ${MAX_SEATS}`);
  }
  if (minSeats * countries.length > seats) {
    throw new Error(
      `${seats} seats cannot give ${countries.length} countries ${minSeats} each; ` +
        'lower --min-seats or raise --seats',
    );
  }
  return { countries, seats, minSeats };
}

/** The fractional seats that would be exactly proportional. */
export function quotasOf({ countries, seats }: Parliament): number[] {
  const total = sum(countries.map(({ population }) => population));
  return countries.map(({ population }) => (seats * population) / total);
}

/** What one country adds to the objective: how far its seats over its quota are from 1. */
export function deviationOf(parliament: Parliament): (seats: number, country: number) => number {
  const quotas = quotasOf(parliament);
  return (seats, country) => Math.abs(seats / quotas[country] - 1);
}

/** Gives each country its minimum, and the rest in proportion to what it wants above that. */
export function feasibleNear(wanted: readonly number[], { seats, minSeats }: Parliament): Seats {
  const excess = wanted.map((value) => Math.max(0, value - minSeats));
  const weights = sum(excess) > 0 ? excess : excess.map(() => 1);
  const total = sum(weights);
  const spare = seats - minSeats * wanted.length;
  let running = 0;
  // Rounding the running total, and not each share, keeps the sum exact.
  const dealt = (): number => Math.round((spare * running) / total);
  return weights.map((weight) => {
    const before = dealt();
    running += weight;
    return minSeats + dealt() - before;
  });
}
