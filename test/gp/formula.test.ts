import { runInNewContext } from 'node:vm';
import { parseCheckpoint, stringifyCheckpoint } from 'allele';
import { fitFormula, fitFormulaAsync } from 'allele/gp';
import { genomeArbitrary } from 'allele/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runToEnd } from '../../src/core/pause';
import { ColumnMachine } from '../../src/gp/formula/column-machine';
import { toJavaScript, toLatex } from '../../src/gp/formula/notation';
import { riskPenaltyIn } from '../../src/gp/formula/risk';
import { formulaSpace } from '../../src/gp/formula/space';
import { readTable } from '../../src/gp/formula/table';
import { languageOf } from '../../src/gp/tree/language';
import { tableOf } from './tables';

const space = formulaSpace(2, 30);
const language = languageOf('test', space);
const noisy = tableOf((a, b) => 3 * a * Math.log(b), 150, 0.1);

it.each([
  [(a, b, c) => (a * b) / c, 5],
  [(a, b) => 2.5 * Math.exp(-0.7 * a) * b + 4, 9],
  [(a, b, c) => a - b / Math.sqrt(c), 6],
])('finds a law exactly, in its shortest form, and stops: %s', (law, size) => {
  const found = fitFormula({ ...tableOf(law), generations: 200 });
  expect(found.predict([9, 7, 8]) / law(9, 7, 8)).toBeCloseTo(1, 6);
  expect([found.size, found.stopReason]).toEqual([size, 'finished']);
});

it('chooses the law, not the noise, from a front whose texts compute what predict does', () => {
  const found = fitFormula({ ...noisy, names: ['wind speed', 'new', '2'], generations: 12 });
  expect(found.names).toEqual(['wind_speed', 'new_', '_2']);
  expect(found.size).toBeLessThanOrEqual(8);
  expect(found.predict([2, 3, 1])).toBeCloseTo(6 * Math.log(3), 1);
  found.front.forEach(({ text, predict, size, r2 }, i) => {
    const [wind_speed, new_, _2] = noisy.inputs[i];
    expect(runInNewContext(text, { wind_speed, new_, _2 })).toBe(predict(noisy.inputs[i]));
    if (i)
      expect([size > found.front[i - 1].size, r2 > found.front[i - 1].r2]).toEqual([true, true]);
  });
});

it('resumes from text, and runs asynchronously, to the result of an unbroken run', async () => {
  const [whole, part] = [6, 3].map((generations) =>
    fitFormula({ ...noisy, generations, maxSize: 20 }),
  );
  const resume = parseCheckpoint(stringifyCheckpoint(part.checkpoint!));
  const rest = await fitFormulaAsync({ ...noisy, generations: 6, maxSize: 20, resume });
  expect(rest.checkpoint!.state).toEqual(whole.checkpoint!.state);
  expect(Math.max(...rest.front.map(({ size }) => size))).toBeLessThanOrEqual(20);
  const narrow = noisy.inputs.map((row) => row.slice(0, 1));
  expect(() => fitFormula({ ...noisy, inputs: narrow, resume })).toThrow(
    /fitFormula: .*checkpoint/,
  );
});

it('refuses to resume with a maxSize that its formulas pass, and keeps one that they do not', () => {
  const { checkpoint: resume } = fitFormula({ ...noisy, generations: 1, maxSize: 30 });
  const longest = resume.state.population.at(-1).genome.length;
  expect(() => fitFormula({ ...noisy, maxSize: longest - 1, resume })).toThrow(
    `fitFormula: maxSize must be at least ${longest}, for the checkpoint's longest formula, got ${longest - 1}`,
  );
  const population = resume.state.population.filter(({ genome }) => genome.length <= 12);
  const { front } = fitFormula({
    ...noisy,
    targets: noisy.targets.map((y) => 2 * y),
    maxSize: 12,
    generations: 2,
    resume: { ...resume, state: { ...resume.state, population } },
  });
  expect(front.at(-1).size).toBeLessThanOrEqual(12);
});

it('reports in R², for the formula that it would choose, and counts stagnation by the front', () => {
  const seen = [];
  const onGeneration = (progress) => seen.push(progress);
  const { history } = fitFormula({
    ...noisy,
    maxSize: 8,
    generations: 4,
    history: true,
    onGeneration,
  });
  const fronts = seen.map(({ checkpoint }) => JSON.stringify(checkpoint.state.population));
  seen.forEach(({ formula, best, statistics, stagnation }, i) => {
    expect(best.fitness).toBe(formula.r2);
    expect((1 - formula.r2) / (1 - statistics.best)).toBeCloseTo(1, 2);
    expect(statistics.worst).toBeCloseTo(0, 9);
    expect(history[i]).toMatchObject(statistics);
    expect(stagnation).toBe(i - fronts.indexOf(fronts[i]));
  });
});

it('meets a target with the formula that it returns, however narrowly', () => {
  for (const rows of [20, 21, 22, 23, 24, 25]) {
    const table = tableOf((a, b) => 3.17 * a + b / 7, rows, 0.2);
    const target = fitFormula({ ...table, generations: 0, history: true }).history[0].best - 1e-12;
    const { r2, stopReason, generations } = fitFormula({ ...table, target });
    expect([stopReason, generations, r2 >= target]).toEqual(['target', 0, true]);
  }
});

it('reports progress, and obeys a signal and a limit of no time', async () => {
  const controller = new AbortController();
  const seen = [];
  const onGeneration = ({ formula }) => seen.push(formula.text) === 2 && controller.abort();
  const found = await fitFormulaAsync({ ...noisy, onGeneration, signal: controller.signal });
  expect([found.stopReason, found.text]).toEqual(['aborted', seen[1]]);
  const hasty = fitFormula({ ...noisy, seconds: 0 });
  expect([hasty.generations, hasty.size <= 5, hasty.r2 >= 0]).toEqual([0, true, true]);
});

it.each([
  ['a constant target', tableOf(() => 0.1), 0.1],
  ['a target of zeros', tableOf(() => 0), 0],
  ['one row', { inputs: [[1, 2, 3]], targets: [7] }, 7],
  ['constant inputs', { inputs: [0, 1, 2, 3].map(() => [1, 1, 1]), targets: [1, 2, 2, 3] }, 2],
])('gives a constant for %s', (_, table, value) => {
  expect(fitFormula({ ...table, generations: 2 }).text).toBe(`${value}`);
});

it.each([1e-12, 1e12])('does not depend on units: %d', (unit) => {
  const { inputs, targets } = tableOf((a, b) => a / b + 2);
  const scaled = {
    inputs: inputs.map(([a, b]) => [a * unit, b]),
    targets: targets.map((y) => y / unit),
  };
  expect(
    fitFormula({ ...scaled, generations: 2, seed: 1 }).predict([6 * unit, 2]) * unit,
  ).toBeCloseTo(5, 5);
});

it.each([
  [{ inputs: [[1], [NaN]] }, /inputs\[1\]\[0\] must be a finite number.* got NaN/],
  [{ inputs: [[1], [null]] }, /inputs\[1\]\[0\] .* got null/],
  [{ inputs: [[1], [1, 2]] }, /inputs\[1\] must be an array of 1 numbers, got \[1,2\]/],
  [{ inputs: [1, 2] }, /inputs must be an array of rows/],
  [{ targets: [1, Infinity] }, /targets\[1\] .* got Infinity/],
  [{ targets: [1] }, /length of targets must be 2/],
  [{ names: ['a', 'b'] }, /names must be an array of 1 strings/],
  [{ seconds: -1 }, /seconds must be/],
])('refuses %j', (change, message) => {
  expect(() => fitFormula({ inputs: [[1], [2]], targets: [1, 2], ...change })).toThrow(message);
});

describe('its parts', () => {
  const table = runToEnd(
    readTable(
      'test',
      [
        [1.3, 0.4],
        [0.6, 2.1],
      ],
      [0, 1],
    ),
  );

  it('write any tree as JavaScript with the very same value', () => {
    const check = (tree) => {
      const value = runInNewContext(toJavaScript(language, tree, ['a', 'b']), { a: 1.3, b: 0.4 });
      expect(value + 0).toBe(space.evaluate(tree, { x0: 1.3, x1: 0.4 }) + 0);
    };
    fc.assert(fc.property(genomeArbitrary(space), check), { numRuns: 200 });
  });

  it.each([
    ['subtract(x0, add(x1, -2))', 'v_{0} - \\left(\\mathit{a\\_b} - 2\\right)'],
    [
      'square(divide(1e-7, log(x0)))',
      '\\left(\\frac{1 \\cdot 10^{-7}}{\\ln\\left(v_{0}\\right)}\\right)^{2}',
    ],
    [
      'multiply(x0, multiply(-2, power(-3, x0)))',
      'v_{0} \\cdot \\left(-2 \\cdot \\left(-3\\right)^{v_{0}}\\right)',
    ],
  ])('write %s as LaTeX', (text, latex) =>
    expect(toLatex(language, space.parse(text), ['v0', 'a_b'])).toBe(latex),
  );

  it.each([
    'add',
    'subtract',
    'multiply',
    'divide',
    'power',
    'square',
    'sqrt',
    'exp',
    'log',
    'sin',
    'cos',
    'tanh',
  ])('differentiate %s', (name) => {
    const parts = ['multiply(0.7, x0)', 'add(x1, 0.2)'].slice(
      0,
      language.named.get(name)!.takes.length,
    );
    const tree = space.parse(`multiply(x1, ${name}(${parts}))`);
    const machine = new ColumnMachine(table);
    const [base] = machine.values(tree);
    const slopes = machine.slopes(tree).map(([slope]) => slope);
    const nudged = tree.flatMap((node, at) =>
      typeof node === 'number' ? machine.values(tree.with(at, node + 1e-7))[0] : [],
    );
    expect(slopes).toEqual(nudged.map((value) => expect.closeTo((value - base) / 1e-7, 5)));
  });

  it.each([
    ['multiply(x0, sin(x1))', 1],
    ['divide(1, square(x1))', 1.03],
    ['divide(1, subtract(x0, 1))', 2],
    ['sqrt(cos(x1))', 2],
  ])('charge %s for its risks', (text, penalty) =>
    expect(runToEnd(riskPenaltyIn(language, table))(space.parse(text))).toBe(penalty),
  );
});
