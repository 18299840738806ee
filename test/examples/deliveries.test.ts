import { expect, it } from 'vitest';
import example from '../../examples/deliveries';
import { runExample } from '../support/example';

const run = (text, ...args) =>
  runExample(example, ['in.csv', '--speed', '60', ...args], { 'in.csv': text });
const sheet =
  'Customer;X;Y;Weight (kg);Open;Close;Service;Phone\nA;10;0;6;9:00;9:30 am;5;1\nDepot;0;0;;8:00;6 pm;;2\nB;0;-20,5;6;;;5;3\n';

it("prints each driver's list", async () => {
  const { stdout, stderr, files } = await run(sheet, '--capacity', '10', '--plot', 'out.svg');
  expect(stdout.split('\n').map((line) => line.trim())).toEqual([
    ...[
      'Driver 1: 1 stop, load 6, distance 20',
      '8:50  Leave Depot',
      '9:00  A (6)',
      '9:15  Back at Depot',
      '',
    ],
    ...[
      'Driver 2: 1 stop, load 6, distance 41',
      '8:00  Leave Depot',
      '8:21  B (6)',
      '8:46  Back at Depot',
      '',
    ],
    ...['2 vehicles, distance 61', ''],
  ]);
  expect(stderr).toContain('not used: "Phone"');
  expect(files['out.svg']).toContain('Vehicle routes');
});

it('says what is broken if the fleet is too small', async () => {
  const { stdout } = await run(sheet, '--capacity', '10', '--vehicles', '1');
  expect(stdout).toContain('NOT FEASIBLE: it carries 2 more than --capacity');
});

it('measures latitude and longitude in kilometres', async () => {
  const { json } = await run('lat,lon\n0,0\n0,1\n', '--open', '--json');
  expect(json.value).toBeCloseTo(111.195, 3);
});

it.each([
  [sheet, ['--capacity', '5'], 'no vehicle can serve "A" (its demand of 6 is too large), "B"'],
  [sheet.replace('9:00', '9'), [], 'line 2: expected a time such as 9:30'],
  [sheet.replace('9:00', '10:00'), [], 'line 2: the window ends at 9:30 am, before it begins'],
  [sheet.replace('Depot', 'C'), [], 'line 2: the depot can have no demand'],
  ['x,y\n0,0\n1,1\n', ['--capacity', '5'], '--capacity needs a column named demand'],
  ['name,town\nA,B\n', [], 'x and y, or latitude and longitude'],
])('refuses a bad sheet, case %#', async (text, args, message) => {
  const { status, stderr } = await run(text, ...args);
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});
