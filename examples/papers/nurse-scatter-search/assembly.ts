import {
  descent,
  hammingDistance,
  scatterSearch,
  variableNeighbourhoodDescent,
  type Algorithm,
  type Crossover,
  type Neighbourhood,
  type Random,
  type Representation,
} from 'allele';
import { bestRow, blockMove, both, covering, dayMove, rowMove, towards } from './moves';
import type { Bias, Block, Model } from './moves';
import { rosterCost, type Roster, type Row } from './problem';

const upTo = (length: number): number[] => Array.from({ length }, (_, i) => i);
const noise =
  (size: number, random: Random): Bias =>
  () =>
    size * random.float();
const some = (count: number, share: number, random: Random): number[] =>
  random.sample(count, Math.ceil(share * count));

/** Schedules the given nurses afresh, one by one. Out of time, the rest copy the first. */
function reschedule(
  model: Model,
  roster: Roster,
  nurses: readonly number[],
  bias: (others: Roster) => Bias,
): Roster {
  const rows: Row[] = roster.slice();
  for (const nurse of nurses) rows[nurse] = [];
  for (const nurse of nurses) {
    const late = nurse !== nurses[0] && model.expired();
    rows[nurse] = late ? rows[nurses[0]] : bestRow(model, nurse, bias(rows));
  }
  return rows;
}

/** Legal rosters. A new one is greedy with the given probability, and otherwise random. */
export function rosters(model: Model, greedy: number): Representation<Roster> {
  const { graph, preferences, rules } = model;
  const nurses = preferences.length;
  const isRow = (row: unknown): boolean =>
    Array.isArray(row) &&
    row.length === rules.days &&
    row.every((shift) => Number.isInteger(shift) && shift >= 0 && shift < rules.shifts) &&
    graph.allows(row);
  return {
    create({ random }) {
      const bias = random.chance(greedy)
        ? (others: Roster) => both(covering(model, others, true), noise(1, random))
        : () => noise(1000, random);
      return reschedule(
        model,
        preferences.map(() => []),
        some(nurses, 1, random),
        bias,
      );
    },
    validate: (value) =>
      Array.isArray(value) && value.length === nurses && value.every(isRow)
        ? undefined
        : `${nurses} legal rows`,
    crossover: (a, b, { random }) => [a.map((row, nurse) => random.pick([row, b[nurse]]))],
    mutation: (roster, { random }) =>
      rowMove(model, roster, random.int(nurses), noise(1000, random)),
  };
}

/** A neighbourhood in which each move solves one part of the roster exactly. */
function solving<T>(
  model: Model,
  parts: (random: Random) => readonly T[],
  moveFrom: (roster: Roster) => (part: T) => Roster,
): Neighbourhood<Roster> {
  return (roster, { random }) => {
    const listed = parts(random);
    const cost = rosterCost(model, roster);
    const solve = moveFrom(roster);
    const solved: Roster[] = [];
    const neighbour = (move: number): Roster => (solved[move] ??= solve(listed[move]));
    return {
      size: listed.length,
      neighbour,
      delta: (move) => (model.expired() ? NaN : rosterCost(model, neighbour(move)) - cost),
    };
  };
}

/** The pattern-based, day-based and schedule-based neighbourhoods. */
export function neighbourhoods(model: Model, paper: boolean): Neighbourhood<Roster>[] {
  const { days } = model.rules;
  const pairs = upTo(days - 1).map((day): Block => [day, day + 2]);
  const ends = upTo(days - 1).map((day): Block => [day + 1, days]);
  const blocks = (random: Random): Block[] => [
    [0, days],
    ...(paper ? some(pairs.length, 0.4, random).map((i) => pairs[i]) : [...ends, ...pairs]),
  ];
  return [
    solving(
      model,
      () => upTo(model.preferences.length),
      (roster) => {
        const bias = covering(model, roster, true);
        return (nurse) => rowMove(model, roster, nurse, bias);
      },
    ),
    solving(
      model,
      () => upTo(days),
      (roster) => (day) => dayMove(model, roster, day),
    ),
    solving(model, blocks, (roster) => (block) => blockMove(model, roster, block)),
  ];
}

/** The paper's combination: a share of the nurses, or of the days, move towards the guide. */
function guidedMoves(model: Model, by: 'nurse' | 'day'): Crossover<Roster> {
  const nurses = model.preferences.length;
  const { days } = model.rules;
  const long = days > 7;
  const share = long ? 1 : nurses <= 50 ? 0.4 : nurses <= 75 ? 0.6 : 0.2;
  const move = by === 'nurse' ? rowMove : dayMove;
  return (roster, guide, { random }) => {
    for (const part of some(by === 'nurse' ? nurses : days, share, random)) {
      if (model.expired()) break;
      // A day's assignment counts the shortages itself.
      const cover = covering(model, roster, long && by === 'nurse');
      roster = move(model, roster, part, both(cover, towards(guide)));
    }
    return [roster];
  };
}

/** Some nurses take the guide's rows, and others are scheduled afresh to fill the gaps. */
function mixAndRepair(model: Model): Crossover<Roster> {
  const nurses = model.preferences.length;
  return (roster, guide, { random }) => {
    const mixed = roster.map((row, nurse) => (random.chance(0.5) ? guide[nurse] : row));
    const freed = some(nurses, random.uniform(0.1, 0.4), random);
    return [
      reschedule(model, mixed, freed, (others) =>
        both(covering(model, others, true), noise(2, random)),
      ),
    ];
  };
}

export function assemble(model: Model, paper: boolean, move: 'nurse' | 'day'): Algorithm<Roster> {
  const nurses = model.preferences.length;
  const size = paper && nurses <= 50 ? 15 : 10;
  const searches = neighbourhoods(model, paper).map((neighbourhood) => descent({ neighbourhood }));
  return scatterSearch({
    representation: rosters(model, paper ? 0.5 : 1),
    populationSize: size,
    eliteSize: 0.8 * size,
    poolSize: 2 * size,
    distance: hammingDistance(),
    radius: 0.05 * nurses * model.rules.days,
    crossover: paper ? guidedMoves(model, move) : mixAndRepair(model),
    search: variableNeighbourhoodDescent({ searches }),
    rebuild: !paper,
  });
}
