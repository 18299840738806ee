import { expect, it } from 'vitest';
import example from '../../examples/formula';
import { runExample } from '../support/example';

const rows = Array.from({ length: 20 }, (_, i) => [1 + (i % 4), 2 + i / 2]);
const sheet = [
  'Trial results',
  '',
  'site;y;Flow (l/s);n',
  ...rows.map(([a, b], i) => `S${i};${a * b};${b};${a}`.replaceAll('.', ',')),
].join('\r\n');

it('finds the formula of a spreadsheet, and says what it left out', async () => {
  const { json, stderr, files } = await runExample(
    example,
    ['in.csv', '--target', 'Y', '--json', '--plot', 'out.svg'],
    { 'in.csv': sheet },
  );
  expect(json.solution.text.split(' * ').sort()).toEqual(['Flow_l_s', 'n']);
  expect(json.value).toBe(0);
  expect(stderr).toContain('"site" holds no numbers');
  expect(files['out.svg']).toContain('Formulas for y');
});

it.each([
  ['a,y\n1,2\n,3\n', [], 'line 3: column 1 is empty'],
  ['a,y\n1,2\nn/a,3\n', [], 'line 3: column 1 must be a number, got "n/a"'],
  ['a,y\n1,2\n1,3,4\n2,3\n', [], 'line 3: 3 cells'],
  ['a,y\n1,2\n', ['--target', 'z'], '--target "z" is no column; there are "a", "y"'],
  ['a,y\n1,2\n', ['--ignore', 'a'], 'no column of numbers beside the target'],
  ['a,y\n', [], 'no rows follow the header'],
])('refuses %j', async (text, args, message) => {
  const { status, stderr } = await runExample(example, ['in.csv', ...args], { 'in.csv': text });
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});
