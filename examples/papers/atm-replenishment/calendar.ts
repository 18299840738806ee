import { quote } from '../../shared/input-error';

const DAY = 86_400_000;

function dayNumber(year: number, month: number, day: number): number {
  const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? +date / DAY : NaN;
}

/** The three numbers of a date, which a spreadsheet may follow with a time of midnight. */
const fields = (label: string): number[] | undefined =>
  /^(\d{1,4})[-/.] ?(\d{1,2})[-/.] ?(\d{1,4})\.?(?:[ T](?:0?0:00(?::00)?Z?|12:00(?::00)? ?AM))?$/i
    .exec(label)
    ?.slice(1)
    .map(Number);

const asDate =
  (year: number, month: number, day: number) =>
  (label: string): number => {
    const parts = fields(label);
    return parts ? dayNumber(parts[year], parts[month], parts[day]) : NaN;
  };

/** Each way to turn a label into a count of days; NaN where it does not apply. */
const READINGS = [
  (label: string): number => (/^\d{4}\D/.test(label) ? asDate(0, 1, 2)(label) : NaN),
  (label: string): number => (/^\d{4}\D/.test(label) ? NaN : asDate(2, 1, 0)(label)),
  (label: string): number => (/^\d{4}\D/.test(label) ? NaN : asDate(2, 0, 1)(label)),
  (label: string): number => asDate(0, 1, 2)(label.replace(/^(\d{4})(\d\d)(\d\d)$|.*/, '$1-$2-$3')),
  (label: string): number => Number(/^(?:day ?)?(\d+)$/i.exec(label)?.[1]),
];

/**
 * Different labels in calendar order. Interest runs every night, so numbers and dates must leave no
 * day out, which also settles whether the day or the month comes first. Other labels keep their order.
 */
export function inCalendarOrder(labels: readonly string[]): readonly string[] {
  let fewestGaps: string[] | undefined;
  for (const read of READINGS) {
    if (labels.some((label) => Number.isNaN(read(label)))) continue;
    const sorted = labels.toSorted((a, b) => read(a) - read(b));
    const gaps = sorted
      .slice(1)
      .flatMap((label, i) =>
        read(label) === read(sorted[i]) + 1
          ? []
          : [`${quote(sorted[i])} is followed by ${quote(label)}`],
      );
    if (!gaps.length) return sorted;
    if (!fewestGaps || gaps.length < fewestGaps.length) fewestGaps = gaps;
  }
  if (fewestGaps) {
    throw new Error(`the days must be consecutive, but ${fewestGaps[0]}; give 0 for an idle day`);
  }
  const isDated = (label: string): boolean => READINGS.some((read) => !Number.isNaN(read(label)));
  if (!labels.some(isDated)) return labels;
  const likeliest = READINGS.map((read) => labels.filter((label) => Number.isNaN(read(label))));
  const [odd] = likeliest.reduce((a, b) => (b.length < a.length ? b : a));
  throw new Error(`the day ${quote(odd)} is not a date or a number like the others`);
}
