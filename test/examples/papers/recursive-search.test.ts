import { describe, expect, it } from 'vitest';
import example from '../../../examples/papers/recursive-search';
import { checkSchedule } from '../../../examples/papers/recursive-search/check';
import { linearOptimum } from '../../../examples/papers/recursive-search/exact';
import { loadInstance, solveExample } from '../../../examples/runner';
import { loadHighs } from '../../../examples/shared/highs';
import { readExample, runExample } from '../../support/example';

/** The arcs of the paper's example, with durations and flows that give its trace. */
const SCH = `4 0 0 0
0 1 3 1 2 4 [1] [0] [6]
1 1 1 4 [3]
2 1 2 1 3 [1] [1]
3 1 2 2 4 [-1] [0]
4 1 1 5 [1]
5 1 0
${[0, 1, 1, 1, 1, 0].map((duration, i) => `${i} 1 ${duration}`).join('\n')}
`;
const SM = `****
jobs (incl. supersource/sink ):  3
PRECEDENCE RELATIONS:
jobnr. #modes #successors successors
1 1 1 2
2 1 1 3
3 1 0
****
REQUESTS/DURATIONS:
jobnr. mode duration R 1
----
1 1 0 0
2 1 8 4
3 1 0 0
`;

describe('recursive-search', () => {
  it("follows the paper's example", async () => {
    const args = 'a.sch --cash-flows flows --deadline 10 --paper --json --plot a.svg'.split(' ');
    const { json, files } = await runExample(example, args, {
      'a.sch': SCH,
      flows: '0 10 -20 -10 10 50',
    });
    expect(json).toMatchObject({ solution: [0, 3, 2, 3, 6, 7], passes: 3, optimal: true });
    expect(json.value).toBeCloseTo(34.57998, 5);
    expect(files['a.svg']).toContain('Activity 4: start 6');
  });

  it.each([0, 30, 50, 80, 100])(
    'equals the linear programme with %i in 100 flows negative',
    async (negative) => {
      const project = loadInstance(example, undefined, { negative, activities: 60 });
      const optimum = linearOptimum(await loadHighs(), project);
      const passes = [];
      for (const variant of ['rs', 'rs-sa', 'rs-sa-fb'] as const) {
        const answer = await solveExample(example, project, { options: { variant } });
        expect(answer.value).toBeCloseTo(optimum, 5);
        passes.push(answer.passes);
      }
      if (negative === 0) expect(passes).toEqual([1, 1, 1]);
      if (negative === 100) expect(passes.slice(1)).toEqual([2, 1]);
    },
  );

  it("takes a PSPLIB job's duration as the lag to its successors", () => {
    expect(readExample(example, SM)).toMatchObject({
      lags: [
        { from: 0, to: 1, lag: 0 },
        { from: 1, to: 2, lag: 8 },
      ],
      deadline: 108,
    });
  });

  it.each([
    [SCH.replace('[3]', '3'), 'line 3: a lag must be'],
    [SCH.replace('[-1]', '[0]'), 'no schedule meets the lags'],
    [SCH.replace('1 1 1 4', '1 1 1 6'), 'line 3: a successor must be'],
    [SCH.slice(0, -6), 'the file ends after 5 of 6 rows'],
    ['99999999 5 0 0', 'above the limit'],
    [SM.replace('2 1 1 3', '2 3 1 3'), 'one mode'],
    [SM + SM, 'a second line'],
  ])('refuses bad file %#', (text, message) => {
    expect(() => readExample(example, text)).toThrow(message);
  });

  it('refuses an early deadline, too few flows and a broken lag', () => {
    expect(() => readExample(example, SCH, { deadline: 6 })).toThrow('critical path, 7');
    expect(() => readExample(example, SCH, { cashFlows: Buffer.from('1 2') })).toThrow('3 of 6');
    expect(() => checkSchedule(readExample(example, SCH), [0, 1, 0, 2, 6, 7])).toThrow('3 to 2');
  });
});
