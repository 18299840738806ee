import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createRandom, hammingDistance } from 'allele';
import example from '../../../examples/papers/nurse-scatter-search';
import { rosters } from '../../../examples/papers/nurse-scatter-search/assembly';
import { brokenRule, checkRoster } from '../../../examples/papers/nurse-scatter-search/check';
import {
  blockMove,
  both,
  covering,
  dayMove,
  rowMove,
  towards,
} from '../../../examples/papers/nurse-scatter-search/moves';
import {
  readRules,
  readWard,
  rosterCost,
  rowCost,
  type Roster,
} from '../../../examples/papers/nurse-scatter-search/problem';
import { RowGraph } from '../../../examples/papers/nurse-scatter-search/row-graph';
import { solveExample } from '../../../examples/runner';
import { runExample } from '../../support/example';

/** The paper's Figure 1. */
const CASE = `4 4  3 4  2 4 ${' 1 4 0 4'.repeat(4)}`;
const WARD = `5 4 4
2 1 1 0  1 2 1 0  2 1 1 0  2 1 1 0
3 2 0 1  0 0 3 6  2 0 4 1  3 5 4 9
8 0 3 9  2 8 0 7  8 1 4 9  9 6 2 2
4 5 9 2  9 8 3 4  0 6 1 5  0 0 6 6
9 4 7 2  2 0 5 6  4 6 1 5  2 2 2 0
1 9 6 8  7 1 1 2  3 2 8 8  3 0 7 2`;
const ward = readWard(WARD, readRules(CASE));
const model = { ...ward, graph: new RowGraph(ward.rules), expired: () => false };
const roster = (text: string) => text.split(' ').map((row) => [...row].map((shift) => +shift - 1));
const words = (length: number, base: number) =>
  Array.from({ length: base ** length }, (_, code) =>
    [...code.toString(base).padStart(length, '0')].map(Number),
  );

describe('nurse scheduling', () => {
  it("follows the paper's example", () => {
    const start = roster('2233 4111 2233 4123 1112');
    const guide = roster('1224 2222 3333 4111 1111');
    const figures = (rows: Roster) => [checkRoster(ward, rows), hammingDistance()(rows, guide)];
    const bias = (alsoShort: boolean) => both(covering(model, start, alsoShort), towards(guide));
    expect([figures(start), figures(guide)]).toEqual([
      [481, 12],
      [70, 0],
    ]);
    expect(figures(rowMove(model, start, 3, bias(true)))).toEqual([386, 11]);
    expect(figures(dayMove(model, start, 1, bias(false)))).toEqual([374, 12]);
  });

  it('allows exactly the legal rows, and finds the cheapest, under any rules', () => {
    const range = fc
      .tuple(fc.constantFrom(0, 0, 1, 2), fc.constantFrom(0, 1, 2, 2, 3, 3, 5))
      .map(([min, more]) => `${min} ${min + more}`);
    const rows = words(5, 3);
    fc.assert(
      fc.property(
        fc.array(range, { minLength: 8, maxLength: 8 }),
        fc.array(fc.nat(9), { minLength: 15, maxLength: 15 }),
        (ranges, costs) => {
          const rules = readRules(`5 3 ${ranges.join(' ')}`);
          const legal = rows.filter((row) => !brokenRule(rules, row));
          if (!legal.length) {
            expect(() => new RowGraph(rules)).toThrow('no schedule');
            return;
          }
          const graph = new RowGraph(rules);
          expect(rows.filter((row) => graph.allows(row))).toEqual(legal);
          expect(rowCost(costs, graph.cheapest(costs), 3)).toBe(
            Math.min(...legal.map((row) => rowCost(costs, row, 3))),
          );
        },
      ),
    );
  });

  it('staffs a day as brute force does, and swaps blocks legally and without loss', () => {
    const columns = words(5, 4);
    fc.assert(
      fc.property(fc.nat(), fc.nat(3), (seed, day) => {
        const start = rosters(model, 0).create({ random: createRandom(seed) });
        const costs = columns
          .map((column) =>
            start.map((row, nurse) => row.map((shift, d) => (d === day ? column[nurse] : shift))),
          )
          .filter((rows) => rows.every((row) => model.graph.allows(row)))
          .map((rows) => rosterCost(ward, rows));
        expect(checkRoster(ward, dayMove(model, start, day))).toBe(Math.min(...costs));
        expect(checkRoster(ward, blockMove(model, start, [day >> 1, day + 1]))).toBeLessThanOrEqual(
          rosterCost(ward, start),
        );
      }),
      { numRuns: 20 },
    );
  });

  it.each([
    [false, 'nurse'],
    [true, 'nurse'],
    [true, 'day'],
  ] as const)('finds the optimum of the example (paper: %s, %s)', async (paper, move) => {
    expect(
      (await solveExample(example, ward, { paper, options: { move, schedules: 150 } })).value,
    ).toBe(37);
  });

  it('gives a legal roster with no time at all', async () => {
    expect((await solveExample(example, ward, { seconds: 0 })).solution).toHaveLength(5);
  });

  it.each([
    [WARD.slice(0, -2), CASE, 'the file ends where a preference of nurse 5'],
    [`${WARD} 1`, CASE, 'line 7: unexpected "1"'],
    ['9999999 4 4', CASE, 'above the limit of 500'],
    [WARD, CASE.replace('4', '7'), 'but the case has 7 of 4'],
    [WARD, CASE.replace('3 4', '5 6'), 'no schedule of one nurse'],
    [WARD, '4 4 3 2', 'the case file: line 1'],
  ])('refuses bad files, %#', async (nsp, gen, message) => {
    const { status, stderr } = await runExample(example, ['nsp', '--case', 'gen'], { nsp, gen });
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  });
});
