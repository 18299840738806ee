import { execFileSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bits, cellularAlgorithm, evolve, reals, run, stringifyCheckpoint } from 'allele';
import { checkpointFile } from 'allele/node';
import { buildSync } from 'esbuild';
import { afterAll, afterEach, expect, it, vi } from 'vitest';
import { ones } from '../support/population';

const folder = mkdtempSync(join(tmpdir(), 'allele-'));
const options = {
  representation: bits(20),
  maximize: ones,
  populationSize: 4,
  stop: { generations: 11 },
};
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

it('writes every so many generations, and leaves no other file', () => {
  const { load, onGeneration } = checkpointFile(join(folder, 'a.json'), { generations: 5 });
  expect(load()).toBeUndefined();
  evolve({ ...options, onGeneration });
  expect(load().generation).toBe(10);
  expect(readdirSync(folder)).toEqual(['a.json']);
});

it('writes every so many seconds', () => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const file = checkpointFile(join(folder, 'b.json'), { seconds: 4 });
  evolve({ ...options, onGeneration: (progress) => (file.onGeneration(progress), (now += 1000)) });
  expect(file.load().generation).toBe(8);
});

it("leaves a damaged file, or another algorithm's, as it is", () => {
  const path = join(folder, 'c.json');
  writeFileSync(path, '{"format":');
  expect(() => checkpointFile(path).load()).toThrow(
    `checkpointFile: ${path}: the checkpoint is damaged`,
  );
  expect(() => evolve({ ...options, onGeneration: checkpointFile(path).onGeneration })).toThrow(
    'damaged',
  );
  expect(readFileSync(path, 'utf8')).toBe('{"format":');

  rmSync(path);
  checkpointFile(path).save(
    run(cellularAlgorithm({ representation: bits(2) }), {
      maximize: ones,
      stop: { generations: 0 },
    }).checkpoint,
  );
  expect(() => evolve({ ...options, onGeneration: checkpointFile(path).onGeneration })).toThrow(
    'got "cellularAlgorithm"',
  );
  expect(checkpointFile(path).load().algorithm).toBe('cellularAlgorithm');
});

it("loads what it saved where, as in Deno, a string's position is ignored and a write may be partial", () => {
  const contents = `import fs from 'node:fs';
    import { bits, evolve } from 'allele';
    import { checkpointFile } from './src/node/checkpoint-file';
    const { writeSync } = fs;
    fs.writeSync = (file, data, offset, length, position) =>
      typeof data === 'string' ? writeSync(file, data) : writeSync(file, data, offset, Math.min(length, 9), position);
    const file = checkpointFile(process.argv[2]);
    file.save(evolve({ representation: bits(2), maximize: () => 1, stop: { generations: 3 } }).checkpoint);
    console.log(file.load().generation + '');`;
  const outfile = join(folder, 'deno.cjs');
  buildSync({
    stdin: { contents, resolveDir: process.cwd() },
    outfile,
    bundle: true,
    platform: 'node',
  });
  expect(String(execFileSync(process.execPath, [outfile, join(folder, 'deno.json')]))).toBe('3\n');
});

it('refuses a missing folder before the run starts', () => {
  expect(() => checkpointFile(join(folder, 'no/such.json'))).toThrow(
    'checkpointFile: path must be in a folder that exists',
  );
});

it('leaves the old checkpoint, and nothing else, when a write fails', () => {
  const home = mkdtempSync(join(folder, 'failing-'));
  const file = checkpointFile(join(home, 'run.json'));
  const { checkpoint } = evolve(options);
  file.save({ ...checkpoint, seed: 'naïve 😀' });
  expect(() => file.save({ ...checkpoint, memory: { call: ones } })).toThrow('must be plain data');
  expect([readdirSync(home), file.load().seed]).toEqual([['run.json'], 'naïve 😀']);

  rmSync(join(home, 'run.json'));
  mkdirSync(join(home, 'run.json/in the way'), { recursive: true });
  expect(() => file.save(checkpoint)).toThrow('rename');
  expect(readdirSync(home)).toEqual(['run.json']);
});

it('refuses a file beyond the limit without reading it', () => {
  const path = join(folder, 'huge.json');
  writeFileSync(path, '');
  truncateSync(path, 1.5e9);
  expect(checkpointFile(path).load).toThrow('size must be at most 500000000 bytes, got 1500000000');
});

it('reads a file of several pieces as parseCheckpoint reads its text, edited or damaged', () => {
  const path = join(folder, 'long.json');
  const { checkpoint } = evolve({
    representation: reals({ length: 700, min: -1e-9, max: 1e-9 }),
    minimize: ones,
    stop: { generations: 0 },
  });
  const memory = { decoy: `genome":[${Array(200).fill(1)}]`, wide: '😀\\'.repeat(300_000) };
  const file = checkpointFile(path);
  file.save({ ...checkpoint, memory });
  const text = readFileSync(path, 'utf8');
  const loaded = file.load();
  expect(stringifyCheckpoint(loaded) === text).toBe(true);
  expect(loaded.state.population.some(({ genome }) => genome === loaded.best.genome)).toBe(true);

  writeFileSync(path, text.replaceAll('],"', '],\r\n"'));
  expect(stringifyCheckpoint(file.load()) === text).toBe(true);
  writeFileSync(path, text.replace('e-10,', 'e-11,'));
  expect(file.load).toThrow('do not match its checksum');
  writeFileSync(path, text.replace('e-10,', 'e-,'));
  expect(file.load).toThrow('damaged or cut short');
});
