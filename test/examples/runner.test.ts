import { describe, expect, it, vi } from 'vitest';
import { deviation, gap, loadInstance, mean, median, solveExample } from '../../examples/runner';
import { choiceOption, defineExample, fileOption } from '../../examples/runner';
import { watchConvergence } from '../../examples/runner/convergence';
import { importPaper } from '../../examples/runner/papers';
import { reproduceContext } from '../../examples/runner/report';
import { readExample, runCommand, runExample } from '../support/example';
import partition from './partition';

const files = { 'in.txt': '4 # items\n1 2\n3 5\n', 'bad.txt': '2\n1 x' };

describe('npm run example', () => {
  it('solves a file and prints one JSON object', async () => {
    const { status, json, stderr } = await runExample(partition, ['in.txt', '--json'], files);
    expect(status).toBe(0);
    expect(json).toMatchObject({ value: 1, seed: 1, paper: false });
    expect(stderr).toContain('generation 0');
  });

  it('passes options on, describes the answer and plots the convergence', async () => {
    const run = await runExample(partition, ['--item-count=1', '--plot', 'out.svg']);
    const [size] = loadInstance(partition, undefined, { itemCount: 1 });
    expect(run.stdout).toBe(`The halves differ by ${size}.\n`);
    expect(run.files['out.svg']).toContain('>Evaluations<');
  });

  it('lists the options', async () => {
    const { stdout } = await runExample(partition, ['--help']);
    expect(stdout).toMatch(/--item-count N +Numbers to generate \(default: 12\)/);
  });

  it.each([
    ['--sed 1', 'unknown option --sed; --help lists the options'],
    ['--seed', '--seed needs a value'],
    ['--plot --json', '--plot needs a value'],
    ['--paper=no', '--paper takes no value'],
    ['--seconds -1', '--seconds must be a number of at least 0, got "-1"'],
    ['a b', 'expected one file, got "a" and "b"'],
    ['none.txt', 'cannot read none.txt: no such file or directory'],
    ['.', 'cannot read .: it is a folder'],
    ['bad.txt', 'bad.txt: line 2: a size must be a whole number of at least 0, got "x"'],
    ['--plot no/out.svg', 'cannot write no/out.svg: no such file or directory'],
    ['in.txt --plot ./in.txt', 'cannot write ./in.txt: it is also the input or another output'],
  ])('refuses %s in one line', async (args, message) => {
    const run = await runExample(partition, args.split(' '), files);
    expect(run).toMatchObject({ status: 1, stdout: '', stderr: `error: ${message}\n`, files });
  });

  it('reads companion files, file options and choices', async () => {
    const example = defineExample({
      title: 'Sizes',
      options: { extra: fileOption('More'), unit: choiceOption('Unit', ['byte', 'bit']) },
      read: (bytes, { companion, options }) => [bytes, companion('b'), options.extra!],
      generate: () => [],
      solve: async (parts, { options }) => ({
        value: 0,
        solution: Int32Array.from(parts, (part) => part.length * (options.unit === 'bit' ? 8 : 1)),
      }),
      check: () => 0,
      describe: () => '',
    });
    const args = ['a', '--extra', 'c', '--unit', 'BIT', '--json'];
    const { json } = await runExample(example, args, { a: '1', b: '22', c: '333' });
    expect(json.solution).toEqual([8, 16, 24]);
  });

  it('names an unknown example', async () => {
    await expect(importPaper('../runner', 'index.ts')).rejects.toThrow(/no example is named/);
  });
});

it.each([
  [{ value: 0, solution: [0, 1] }, /its value is 1, not 0/],
  [{ value: NaN, solution: [0, 1] }, /not NaN/],
  [{ value: 1, solution: [0] }, /failed its check: an item has no side/],
])('never lets the wrong answer %j through', async (answer, message) => {
  const wrong = { ...partition, solve: () => ({ ...answer, evaluations: 0 }) };
  await expect(solveExample(wrong, readExample(partition, '2 1 2'))).rejects.toThrow(message);
});

it('keeps a bounded history that runs through restarts', () => {
  const { onGeneration, history } = watchConvergence(() => {});
  for (let i = 0; i < 10_000; i++) {
    onGeneration({ generation: i % 100, evaluations: 5 * ((i % 100) + 1), best: { fitness: -i } });
  }
  expect(history().length).toBeLessThan(4002);
  expect(history().at(-1)).toMatchObject({ evaluations: 50_000, best: -9999 });
});

describe('npm run reproduce', () => {
  it('prints tables, and says where data should be', async () => {
    const { stdout, stderr } = await runCommand(async (args, terminal) => {
      const { table, readData } = reproduceContext(args, terminal);
      table(['name', 'ours', 'paper'], [['a', 1 / 3, undefined]]);
      vi.stubEnv('ALLELE_DATA', 'nowhere');
      return readData('x.txt').length;
    }, []);
    expect(stdout).toBe(
      '| name | ours | paper |\n| ---- | ---: | ----: |\n| a    | 0.33 |     - |\n\n',
    );
    expect(stderr).toMatch(/nowhere.x\.txt is missing; set ALLELE_DATA/);
  });

  it('works out figures', () => {
    expect([mean([1, 2, 6]), median([10, 1, 2]), median([1, 2, 3, 10])]).toEqual([3, 2, 2.5]);
    expect([deviation([1, 3, 5]), gap(110, 100), gap(-90, -100), gap(0, 0)]).toEqual([
      2, 10, 10, 0,
    ]);
  });
});
