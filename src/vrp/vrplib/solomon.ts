import { show } from '../../core/check';
import { openLines, type Line } from '../../tsp/tsplib/document';
import { MOST_LOCATIONS } from '../model/read-problem';
import type { VrpProblem } from '../problem';

export const isSolomon = (text: string): boolean =>
  /^[ \t]*VEHICLES?[ \t]*\n\s*NUMBER\b/im.test(text.slice(0, 10_000));

/** Solomon's layout: a name, the fleet under VEHICLE, and under CUSTOMER a row for the depot and for each stop. */
export function readSolomon(text: string): VrpProblem {
  const { lines, numbersOf, ...reader } = openLines('parseVrplib', text);
  const fail: (at: Line, problem: string) => never = reader.fail;
  let name: string | undefined;
  let fleet: number[] | undefined;
  let last: Line = { line: 1, text: '' };
  const rows: number[][] = [];
  for (last of lines) {
    if (/^(VEHICLES?|CUSTOMERS?|NUMBER\s+CAPACITY|CUST\s+NO\b.*|EOF)$/i.test(last.text))
      name ??= '';
    else if (name === undefined) name = last.text;
    else if (!fleet) {
      fleet = numbersOf(last);
      if (fleet.length !== 2 || !Number.isInteger(fleet[0]) || fleet[0] < 1 || fleet[1] < 0)
        fail(last, `expected the number of vehicles and their capacity, got ${show(last.text)}`);
    } else {
      const row = numbersOf(last);
      if (row.length !== 7)
        fail(
          last,
          `expected a number, x, y, demand, ready time, due date and service time, got ${show(last.text)}`,
        );
      if (row[0] !== rows.length) fail(last, `expected customer ${rows.length}, got ${row[0]}`);
      if (row.slice(3).some((value) => value < 0) || row[4] > row[5])
        fail(
          last,
          `a demand or time is negative, or the window ends before it begins: ${show(last.text)}`,
        );
      if (!rows.length && (row[3] || row[6]))
        fail(last, 'the depot must have no demand and no service time');
      if (rows.push(row) > MOST_LOCATIONS)
        fail(last, `there are more than ${MOST_LOCATIONS} locations`);
    }
  }
  if (!fleet || !rows.length) fail(last, 'the file ends without a row for the depot');
  return {
    name,
    points: rows.map((row) => row.slice(1, 3)),
    demands: rows.map((row) => row[3]),
    windows: rows.map((row) => row.slice(4, 6)),
    serviceTimes: rows.map((row) => row[6]),
    vehicles: [{ count: fleet[0], capacity: fleet[1] }],
  };
}
