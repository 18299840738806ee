import { solveAssignment } from 'allele';
import { PENALTY, shortages, type Roster, type Row, type Ward } from './problem';
import type { RowGraph } from './row-graph';

export interface Model extends Ward {
  readonly graph: RowGraph;
  /** True once time is up. On a large ward, one pass of moves can take seconds. */
  readonly expired: () => boolean;
}

/** What a move adds to a nurse's preference for a shift on a day. */
export type Bias = (nurse: number, day: number, shift: number) => number;

/** The bonus for the guide's shift. */
const GUIDANCE = 10;

const replaced = <T>(items: readonly T[], at: number, item: T): T[] =>
  items.map((old, i) => (i === at ? item : old));

export const towards =
  (guide: Roster): Bias =>
  (nurse, day, shift) =>
    guide[nurse][day] === shift ? -GUIDANCE : 0;

/** Rewards a nurse's critical shifts, which cannot be left without a penalty, and perhaps short ones. */
export function covering(model: Model, roster: Roster, alsoShort: boolean): Bias {
  const short = shortages(model, roster);
  const { shifts } = model.rules;
  return (nurse, day, shift) => {
    const lack = short[day * shifts + shift];
    return (roster[nurse][day] === shift ? lack >= 0 : alsoShort && lack > 0) ? -PENALTY : 0;
  };
}

export const both =
  (a: Bias, b: Bias): Bias =>
  (nurse, day, shift) =>
    a(nurse, day, shift) + b(nurse, day, shift);

export function bestRow({ rules, preferences, graph }: Model, nurse: number, bias: Bias): Row {
  const { days, shifts } = rules;
  const costs: number[] = [];
  for (let day = 0; day < days; day++) {
    for (let shift = 0; shift < shifts; shift++) {
      costs.push(preferences[nurse][day * shifts + shift] + bias(nurse, day, shift));
    }
  }
  return graph.cheapest(costs);
}

/** Gives one nurse the cheapest legal row. */
export const rowMove = (model: Model, roster: Roster, nurse: number, bias: Bias): Roster =>
  replaced(roster, nurse, bestRow(model, nurse, bias));

/** Staffs one day at least cost. Each nurse fills a place in demand, or takes the cheapest shift. */
export function dayMove(model: Model, roster: Roster, day: number, bias?: Bias): Roster {
  const { graph, preferences, demand } = model;
  const { shifts } = model.rules;
  const needs = demand.slice(day * shifts, (day + 1) * shifts);
  const places = needs.flatMap((need, shift) =>
    new Array<number>(Math.min(need, roster.length)).fill(shift),
  );
  const offers = roster.map((row, nurse) => {
    const node = graph.follow(graph.root, row, 0, day);
    return needs.map((_, shift) =>
      graph.follow(graph.next(node, shift), row, day + 1)
        ? preferences[nurse][day * shifts + shift] + (bias?.(nurse, day, shift) ?? 0)
        : Infinity,
    );
  });
  const cheapest = offers.map((costs) => Math.min(...costs));
  const columns = solveAssignment(
    offers.map((costs, nurse) => {
      const cells = new Array<number>(places.length + roster.length).fill(cheapest[nurse]);
      for (let i = 0; i < places.length; i++) cells[i] = costs[places[i]] - PENALTY;
      return cells;
    }),
  );
  if (!columns) return roster;
  return roster.map((row, nurse) => {
    const shift = places.at(columns[nurse]) ?? offers[nurse].indexOf(cheapest[nurse]);
    return shift === row[day] ? row : replaced(row, day, shift);
  });
}

/** Days `from` to `to - 1`. */
export type Block = readonly [from: number, to: number];

/** Deals the nurses' shifts in a block out again at least cost, which leaves the coverage as it is. */
export function blockMove(model: Model, roster: Roster, [from, to]: Block): Roster {
  const { graph, preferences } = model;
  const { shifts } = model.rules;
  const donors = solveAssignment(
    roster.map((row, nurse) => {
      const node = graph.follow(graph.root, row, 0, from);
      const costs = preferences[nurse];
      return roster.map((donor) => {
        if (!graph.follow(graph.follow(node, donor, from, to), row, to)) return Infinity;
        let sum = 0;
        for (let day = from; day < to; day++) sum += costs[day * shifts + donor[day]];
        return sum;
      });
    }),
  );
  if (!donors) return roster;
  return roster.map((row, nurse) =>
    row.map((shift, day) => (day >= from && day < to ? roster[donors[nurse]][day] : shift)),
  );
}
