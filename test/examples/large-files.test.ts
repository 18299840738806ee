import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { decodeText } from 'allele';
import { parseTsplib, parseTsplibTour } from 'allele/tsp';
import { parseVrplib } from 'allele/vrp';
import { buildSync } from 'esbuild';
import { afterAll, expect, it } from 'vitest';
import { readProblem } from '../../examples/solve-tsp/problem';

const folder = mkdtempSync(join(tmpdir(), 'allele-'));
afterAll(() => rmSync(folder, { recursive: true }));

// An eighth of a 30 MB file under an eighth of a 256 MB heap fares alike, in an eighth of the time.
const program = String.raw`
  import { parseTsplibTour } from 'allele/tsp';
  import { parseVrplib } from 'allele/vrp';
  import { readProblem } from './examples/solve-tsp/problem';
  const cities = (text) => readProblem(Buffer.from(text), 'file').instance.dimension;
  const points = (count) => 'DIMENSION: ' + count + '\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n';
  const track = '<trkpt lat="48.123456" lon="11.123456"><ele>512.3</ele><time>2020-01-01T10:00:00Z</time></trkpt>\n';
  const gpx = (first) => '<gpx><trk><trkseg>' + first + track.repeat(38_000) + '</trkseg></trk></gpx>';
  const cases = {
    declared: () => parseVrplib(points(1_500_000) + '1 0 0\r\n'.repeat(600_000)),
    row: () => parseVrplib(points(5) + '10 '.repeat(1_300_000)),
    tour: () => parseTsplibTour('DIMENSION: 3000000\nTOUR_SECTION\n' + '12 '.repeat(1_300_000)),
    gpx: () => cities(gpx('')),
    quote: () => cities(gpx('<trkpt lat="1 lon="2"/>')),
    deep: () => cities('<gpx>' + '<a>'.repeat(1_300_000)),
    json: () => cities('[' + '[1,2],'.repeat(600_000) + '[1,2]]'),
    csv: () => cities('x,y\n' + '1,2\n'.repeat(300_000)),
  };
  const attempt = (read) => { try { return read(); } catch ({ message }) { return message; } };
  console.log(JSON.stringify(Object.entries(cases).map(([name, read]) => [name, attempt(read)])));`;

it('reads a large file in a small heap, or refuses it by a limit', async () => {
  const outfile = join(folder, 'read.cjs');
  const stdin = { contents: program, resolveDir: process.cwd() };
  buildSync({ stdin, outfile, bundle: true, platform: 'node' });
  const { stdout } = await promisify(execFile)(process.execPath, [
    '--max-old-space-size=32',
    outfile,
  ]);
  expect(Object.fromEntries(JSON.parse(stdout))).toEqual({
    declared: expect.stringContaining('line 1: DIMENSION must be a whole number from 1 to 100000'),
    row: expect.stringContaining('line 4: a row must have at most 1000000 characters'),
    tour: expect.stringContaining('line 1: DIMENSION must be a whole number from 1 to 2000000'),
    gpx: 38_000,
    quote: expect.stringContaining('line 1: a tag or a quote is never closed'),
    deep: expect.stringContaining('the depth of the tags is 101'),
    json: expect.stringContaining('--max-old-space-size'),
    csv: expect.stringContaining('--max-old-space-size'),
  });
});

it('reads a matrix and a tour that are each one long line', () => {
  const matrix = Array.from({ length: 150 }, (_, i) =>
    Array.from({ length: 150 }, (_, j) => (i === j ? 0 : 1000 * i + j)),
  );
  const head = 'DIMENSION: 150\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\n';
  expect(parseTsplib(`${head}EDGE_WEIGHT_SECTION ${matrix.flat().join('  ')}`).matrix).toEqual(
    matrix,
  );
  const tour = Array.from({ length: 20_000 }, (_, i) => i);
  expect(parseTsplibTour(`TOUR_SECTION\n${tour.map((i) => i + 1).join(' ')} -1`)).toEqual(tour);
});

it('refuses endless keywords and depots', () => {
  const keywords = Array.from({ length: 2000 }, (_, i) => `K${i}: 1\n`).join('');
  expect(() => parseTsplib(keywords)).toThrow('line 1001: there are more than 1000 different');
  const head = 'DIMENSION: 1\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n';
  expect(() => parseVrplib(`${head}DEPOT_SECTION\n${'1 '.repeat(2000)}`)).toThrow(
    'line 6: DEPOT_SECTION has too many numbers',
  );
});

it('keeps a line end whole wherever a long text is cut', () => {
  for (const start of ['', 'a', 'aa'])
    expect(decodeText(start + '\r\r\n'.repeat(50_000)) === start + '\n'.repeat(50_000)).toBe(true);
});

it('finds the points of a GPX file among comments, prefixes and extensions', () => {
  const text = `<?xml version="1.0"?><!DOCTYPE gpx><g:gpx xmlns:g="g"><!-- <wpt lat="9" lon="9"/> -->
    <g:wpt lat='1' lon='2' note="a > b"/>
    <g:wpt lat="3" lon="4"><g:name><![CDATA[</g:wpt> &]]></g:name></g:wpt>
    <g:extensions><wpt lat="8" lon="8"/></g:extensions>
    <wpt
      lat="5" lon="6"><name>Caf&#233; &amp; bar</name></wpt ></g:gpx>`;
  expect(readProblem(Buffer.from(text), 'a.gpx').names).toEqual([
    'city 1',
    '</g:wpt> &',
    'Café & bar',
  ]);
});
