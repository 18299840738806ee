import { quotasOf, type Parliament, type Seats } from './instance';

/** A row for each country. The ratio is its share of the seats over its share of the people. */
export function seatTable(parliament: Parliament, seats: Seats): string[] {
  const { countries } = parliament;
  const quotas = quotasOf(parliament);
  const known = countries[0].present !== undefined;
  const rows = [
    ['Country', 'Population', 'Quota', ...(known ? ['Present'] : []), 'Seats', 'Ratio'],
    ...countries.map(({ name, population, present }, i) => [
      name,
      `${population}`,
      quotas[i].toFixed(2),
      ...(known ? [`${present}`] : []),
      `${seats[i]}`,
      (seats[i] / quotas[i]).toFixed(2),
    ]),
  ];
  const widths = rows[0].map((_, column) =>
    Math.min(40, Math.max(...rows.map((row) => row[column].length))),
  );
  return rows.map((row) =>
    row.map((cell, i) => (i ? cell.padStart(widths[i]) : cell.padEnd(widths[i]))).join('  '),
  );
}
