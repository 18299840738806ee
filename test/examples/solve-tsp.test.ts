import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, it } from 'vitest';
import { parseTsplibTour, tspDistance } from 'allele/tsp';
import fastEax from '../../examples/papers/fast-eax';
import { solveCommand } from '../../examples/solve-tsp/command';
import { runCommand, runExample } from '../support/example';
import { optimalLength, randomPoints } from '../support/tours';

const square = { 'in.csv': 'name,x,y\n<A>,0,0\nB,4,3\nC,4,0\nD,0,3\n' };

it('solves a CSV file, and writes the tour and its picture', async () => {
  const args = ['in.csv', '--json', '--tour', 'out.tour', '--plot', 'out.svg'];
  const { status, json, files } = await runCommand(solveCommand, args, square);
  expect([status, json.value, json.names[2]]).toEqual([0, 14, 'B']);
  expect(parseTsplibTour(files['out.tour'])).toEqual(json.solution);
  expect(files['out.svg']).toMatch(/^<svg/);
  expect((await runCommand(solveCommand, ['in.csv'], square)).stdout).toMatch(
    /^Tour: <A> → .*\nLength: 14\n/,
  );
});

it('finds an open path between named cities, from a given tour', async () => {
  const files = { ...square, 'first.tour': 'TOUR_SECTION\n2\n4\n3\n1\n-1' };
  const args = [
    'in.csv',
    '--from',
    'B',
    '--to',
    '<A>',
    '--start',
    'first.tour',
    '--plot',
    'out.svg',
    '--json',
  ];
  const { json, files: written } = await runCommand(solveCommand, args, files);
  expect([json.value, json.names]).toEqual([11, ['B', 'C', 'D', '<A>']]);
  expect(written['out.svg']).not.toMatch(/Z"/);
  expect((await runCommand(solveCommand, ['in.csv', '--open', '--json'], square)).json.value).toBe(
    10,
  );
});

it.each([
  [
    ['in.csv', '--from', '2'],
    /^error: --from must be the name of one city, such as "<A>", got "2"/,
  ],
  [['missing.tsp'], /^error: cannot read missing.tsp/],
  [['in.csv', '--tour', 'in.csv'], /^error: cannot write in.csv/],
  [['--seconds', 'soon'], /^error: --seconds must be/],
])('refuses %j in one line', async (args, message) => {
  const { status, stderr } = await runCommand(solveCommand, args, square);
  expect(status).toBe(1);
  expect(stderr).toMatch(message);
});

it('prints the best tour so far on Ctrl-C', async () => {
  const args = ['--import', 'tsx', 'examples/solve-tsp/main.ts', '--json'];
  const child = spawn(process.execPath, args);
  let output = '';
  child.stdout.on('data', (data) => (output += data));
  child.stderr.on('data', (data) => `${data}`.includes('generation') && child.kill('SIGINT'));
  expect((await once(child, 'close'))[0]).toBe(130);
  const { stopReason, solution } = JSON.parse(output);
  expect([stopReason, new Set(solution).size]).toEqual(['aborted', 1000]);
});

it.each([[], ['--paper'], ['--paper', '--score', 'distance'], ['--paper', '--score', 'greedy']])(
  'fast-eax finds the exact optimum: %#',
  async (...flags) => {
    const points = randomPoints(12);
    const { json } = await runExample(fastEax, ['in.csv', '--json', ...flags], {
      'in.csv': `x,y\n${points.join('\n')}`,
    });
    expect(json.value).toBeCloseTo(optimalLength(12, tspDistance(points)), 9);
  },
);
