import { expect, it } from 'vitest';
import { builtInProblem, readProblem } from '../../examples/solve-tsp/problem';

const read = (text: string, name = 'towns.csv') => readProblem(Buffer.from(text), name);

it.each([
  ['0,0\n3,0\n3,4', undefined],
  ['0 0\n3 0\n3 4', undefined],
  ['Y;X;note\n0;0;a\n0;3,0;b\n4;3;c', undefined],
  ['0,0,0\n3,0,0\n3,0,4', undefined],
  ['1,0,0\n2,3,0\n3,3,4', ['1', '2', '3']],
  ['A,0,0\nB,3,0\nC,3,4', ['A', 'B', 'C']],
  ['A,0,0,0\nB,3,0,0\nC,3,0,4', ['A', 'B', 'C']],
  ['Towns\nid,x,y,City\n7,0,0,A\n8,3,0,\n9,3,4,C', ['A', 'line 4', 'C']],
  ['dimension: 3\nedge_weight_type: euc_2d\nnode_coord_section\n1 0 0\n2 3 0\n3 3 4', undefined],
])('reads a triangle from %j', (text, names) => {
  const problem = read(text);
  expect(problem.measure([0, 1, 2])).toBe(12);
  expect([problem.instance.name, problem.names]).toEqual(['towns', names]);
});

it('measures latitude and longitude along great circles', () => {
  const { measure, unit } = read('Lat,Lon\n0,0\n0,90\n90,0');
  expect(unit).toBe('km');
  expect(measure([0, 1, 2])).toBeCloseTo(1.5 * Math.PI * 6371.0088, 6);
});

it.each([
  ['10,0,0\n20,3,0\n35,3,4', 'line 1: the first column could be an id or x'],
  ['1,5,2,5\n3,5,4,5', 'could be an id or x'],
  ['lat,lon\n95,0', 'line 2: lat must be a number from -90 to 90'],
  ['x,y,z\n1,2,3\n1,2,', 'line 3: z is empty'],
  ['1,2,3,4,5', 'expected a header with the columns x, y'],
])('refuses %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

it('has the same built-in instance on every run', () => {
  expect(builtInProblem().instance).toEqual(builtInProblem().instance);
  expect(builtInProblem().instance.dimension).toBe(1000);
});
