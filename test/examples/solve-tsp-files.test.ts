import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { solveTsp, tourLength } from 'allele/tsp';
import { builtInProblem, readProblem } from '../../examples/solve-tsp/problem';

function read(content: string | Uint8Array, name = 'towns.csv', encoding?: string) {
  const notes: string[] = [];
  const problem = readProblem(Buffer.from(content), name, { encoding, note: (n) => notes.push(n) });
  return { ...problem, notes: notes.join(' ') };
}

const ABC = ['A', 'B', 'C'];
const tsplib = 'dimension: 3\nedge_weight_type: euc_2d\nnode_coord_section\n1 0 0\n2 3 0\n3 3 4';

it.each([
  ['0,0\n3,0\n3,4', undefined],
  ['0 0\n3 0\n3 4', undefined],
  ['3\n0 0\n3 0\n3 4\n', undefined],
  ['# Towns\n# by hand, 2 columns\n0 0\n3 0\n3 4\nEOF\n', undefined],
  ['# x y\n0 0\n3 0\n3 4', undefined],
  ['(0, 0),\n(3, 0),\n(3, 4)', undefined],
  ['[[0, 0], [3, 0], [3, 4]]', undefined],
  ['[{"name":"A","x":0,"y":0},{"name":"B","x":3,"y":0},{"name":"C","x":3,"y":4}]', ABC],
  ['Y;X;note\n0;0;a\n0;3,0;b\n4;3;c', undefined],
  ['0,0,0\n3,0,0\n3,0,4', undefined],
  ['1,0,0\n2,3,0\n3,3,4', ['1', '2', '3']],
  ['NAME: x\nDIMENSION: 3\nNODE_COORD_SECTION\n1 0 0\n2 3 0\n3 3 4\nEOF', ['1', '2', '3']],
  [',0,1\n0,10,10\n1,13,10\n2,13,14', ['0', '1', '2']],
  ['CityId,X,Y\n0,0,0\n1,3,0\n2,3,4', ['0', '1', '2']],
  ['Depot no.,X,Y\n7,0,0\n5,3,0\n6,3,4', ['7', '5', '6']],
  ['A,0,0\nB,3,0\nC,3,4', ABC],
  ['A,0,0,0\nB,3,0,0\nC,3,0,4', ABC],
  ['name,x,y\nA,0,0\nnorth_section,3,0\nC,3,4', ['A', 'north_section', 'C']],
  ['Towns\nid,x,y,City\n7,0,0,A\n8,3,0,\n9,3,4,C', ['A', 'line 4', 'C']],
  [tsplib, undefined],
  [',A,B,C\nA,0,3,4\nB,3,0,5\nC,4,5,0', ABC],
  ['km;A;B;C\nC;4;5;\nA;;3;4\nB;3;;5', ABC],
  ['A B C\nA 0 3 4\nB 3 0 5\nC 4 5 0', ABC],
  ['A,B,C\n0,3,4\n3,0,5\n4,5,0', ABC],
  ['A,0,3,4\nB,3,0,5\nC,4,5,0', ABC],
  [',0,1,2\n0,0,3,4\n1,3,0,5\n2,4,5,0', ['0', '1', '2']],
  [',A,B,C\nA,0\nB,3,0\nC,4,5,0', ABC],
  [',A,B,C\nA,,3,4\nB,,,5\nC,,,', ABC],
  ['0 3 4\n3 0 5\n4 5 0', undefined],
  ['3\n9999 3 4\n3 9999 5\n4 5 9999', undefined],
  ['0\n3 0\n4 5 0', undefined],
  ['0 3 4\n0 5\n0', undefined],
])('reads a triangle from %j, whatever the file is called', (text, names) => {
  for (const problem of [
    read(text),
    read(text, 'towns.tsp'),
    read(gzipSync(text), 'towns.tsp.gz'),
  ]) {
    expect(tourLength(problem.instance, [0, 1, 2])).toBe(12);
    expect([problem.instance.name, problem.names]).toEqual(['towns', names]);
  }
});

it('reads one-way and forbidden distances, and rows that wrap', () => {
  const { instance, notes } = read(',A,B,C\nA,-,1,inf\nB,9,-,2\nC,4,x,-');
  expect([solveTsp(instance).length, instance.matrix![0][2]]).toEqual([7, Infinity]);
  expect(notes).toMatch(/from each row's city/);
  const numbers = Array.from({ length: 25 }, (_, i) => (i % 7 === 6 ? `${i}\n` : `${i} `));
  expect(read(`5\n${numbers.join('')}`).instance.matrix![3]).toEqual([15, 16, 17, 18, 19]);
});

const point = (x, y, name) => ({
  type: 'Feature',
  properties: { name },
  geometry: { type: 'Point', coordinates: [x, y, 7] },
});
const line = { type: 'Feature', geometry: { type: 'LineString', coordinates: [] } };

it.each([
  ['Name,Lat,Lon\nA&B,0,0\nB,0,90\nC,90,0', /^$/],
  [
    JSON.stringify({
      type: 'FeatureCollection',
      features: [point(0, 0, 'A&B'), line, point(90, 0, 'B'), point(0, 90, 'C')],
    }),
    /Left out 1/,
  ],
  [
    `<?xml version="1.0"?>\n<gpx><wpt lat="0" lon="0"><name>A&amp;B</name></wpt><wpt lon='90' lat='0'><name>B</name></wpt>
     <wpt lat="90" lon="0"><name><![CDATA[C]]></name></wpt><trk><trkseg><trkpt lat="1" lon="1"/></trkseg></trk></gpx>`,
    /left out the track points/,
  ],
])('measures latitude and longitude along great circles: %#', (text, remark) => {
  const { instance, names, notes } = read(text);
  expect(tourLength(instance, [0, 1, 2])).toBeCloseTo(1.5 * Math.PI * 6371.0088, 6);
  expect([names, instance.points![1]]).toEqual([
    ['A&B', 'B', 'C'],
    [0, 90],
  ]);
  expect(notes).toMatch(remark);
});

it('says which columns it took', () => {
  expect(read('1,0,0,50\n2,4,0,10\n3,4,3,90\n4,0,3,20').notes).toMatch(/as id, x, y, z\./);
  expect(read('x,y,demand\n0,0,5\n1,1,7').notes).toBe('Left out the columns demand.');
});

it('says which encoding it assumed, and takes another', () => {
  const bytes = Buffer.from('name,x,y\n\xa3\xf3d\x9f,0,0\nB,4,3', 'latin1');
  expect(read(bytes).notes).toMatch(/Windows-1252 is assumed.*--encoding/);
  expect(read(bytes, 'a.csv', 'windows-1250')).toMatchObject({ names: ['Łódź', 'B'], notes: '' });
  expect(() => read(bytes, 'a.csv', 'utf-8')).toThrow('does not fit');
  expect(() => read(bytes, 'a.csv', 'polish')).toThrow('"polish" is not an encoding');
});

it.each([
  ['10,0,0\n20,3,0\n35,3,4', 'line 1: the first column could be an id or x'],
  ['1,5,2,5\n3,5,4,5', 'could be an id or x'],
  ['lat,lon\n95,0', 'line 2: lat must be a number from -90 to 90'],
  ['x,y,z\n1,2,3\n1,2,', 'line 3: z is empty'],
  ['1,2,3,4,5', 'expected a header with the columns x, y'],
  ['\n4\n0 0\n3 0\n3 4', 'line 2: this says that there are 4 cities, but 3 follow'],
  [',A,B,C\nA,0,3,4\nB,,0,5\nC,4,5,0', 'line 3: column 2 is empty'],
  ['0 1 2 3 4 5 6\n'.repeat(6), 'a distance matrix is square'],
  [
    ',a,b,c,d,e\n' + [...'ABCDF'].map((name) => `${name},1,1,1,1,1\n`).join(''),
    'line 6: the row "F" has no column',
  ],
  ['<gpx>\n<wpt lat="1" lon="2"></gpx>', 'line 2'],
  ['{"type":"Polygon"}', 'no Point'],
])('refuses %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

it.each([
  [() => Buffer.alloc(33 * 2 ** 20, 'junk '), 'over 32 MB'],
  [() => '1'.repeat(1_000_001), 'line 1: the length of the line is 1000001'],
  [() => '1,2\n'.repeat(1_100_000), 'the number of lines'],
  [() => 'x,y\n' + '1,'.repeat(100_000), 'line 2: the number of columns is 100001'],
  [() => tsplib + '\n1 2 3'.repeat(2000), 'line 7: city 1 is listed twice'],
  [() => gzipSync(tsplib).subarray(0, 30), 'damaged gzip'],
])('checks its limits first: %#', (make, message) => {
  expect(() => read(make())).toThrow(message);
});

it('has the same built-in instance on every run', () => {
  expect(builtInProblem().instance).toEqual(builtInProblem().instance);
  expect(builtInProblem().instance.dimension).toBe(1000);
});
