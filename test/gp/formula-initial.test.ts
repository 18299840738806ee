import { runInNewContext } from 'node:vm';
import { fitFormula } from 'allele/gp';
import { genomeArbitrary } from 'allele/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toJavaScript } from '../../src/gp/formula/notation';
import { parseFormula } from '../../src/gp/formula/parse-formula';
import { formulaSpace } from '../../src/gp/formula/space';
import { languageOf } from '../../src/gp/tree/language';
import { tableOf } from './tables';

const names = ['a', 'b', 'c'];
const law = (a, b, c) => 2.5 * Math.exp(-0.7 * a) * Math.sin(1.3 * b + c) + 4;
const noisy = { ...tableOf(law, 80, 0.01), names };
const earlier = fitFormula({ ...noisy, generations: 2 });

const space = formulaSpace(3, 60);
const read = (text, columns = names) => parseFormula(text, columns, (flaw) => expect.fail(flaw));
// Adding 0 turns -0 into 0, which is how it prints.
const valueOf = (tree, [x0, x1, x2]) => space.evaluate(tree, { x0, x1, x2 }) + 0;

describe('a text', () => {
  it('of any tree reads back to the same values, in no more nodes', () => {
    const language = languageOf('test', space);
    const constant = fc.oneof(
      fc.constantFrom(-2, -1, 0, 0.5, 1, 2, 1e21, -1e-7),
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0),
    );
    const columns = fc.constantFrom(names, ['x2', 'x0', 'e1'], ['größe', '_2', 'sin']);
    const row = fc.array(fc.double({ min: -3, max: 3, noNaN: true }), {
      minLength: 3,
      maxLength: 3,
    });
    const check = (shape, constants, columns, row) => {
      const tree = shape.map((node) =>
        typeof node === 'number' || node === 'x2' ? (constants.pop() ?? node) : node,
      );
      const back = read(toJavaScript(language, tree, columns), columns);
      expect(valueOf(back, row)).toBe(valueOf(tree, row));
      expect(back.length).toBeLessThanOrEqual(tree.length);
    };
    fc.assert(fc.property(genomeArbitrary(space), fc.array(constant), columns, row, check), {
      numRuns: 1000,
    });
  });

  it('of each formula on a front reads back to its predictions', () => {
    for (const { text, predict } of earlier.front)
      expect(noisy.inputs.map((row) => valueOf(read(text), row))).toEqual(
        noisy.inputs.map(predict),
      );
  });

  it.each([
    'a - b - c',
    'a / b * c',
    'a ** b ** c',
    '-a * -(b + c)',
    'a ** -b',
    '- -.5e1+2.*Math.PI',
    '(-2) ** 2',
  ])('means what it does in JavaScript: %s', (text) =>
    expect(valueOf(read(text), [1.5, 2, 3])).toBe(runInNewContext(text, { a: 1.5, b: 2, c: 3 })),
  );
});

describe('initial', () => {
  it('has the constants of all its terms tuned together', () => {
    const longer = (a, b, c) => law(a, b, c) + Math.cos(0.8 * a * c);
    const initial = ['Math.exp(-0.5 * a) * Math.sin(1.2 * b + c) + Math.cos(0.75 * a * c)'];
    const { predict } = fitFormula({ ...tableOf(longer), names, initial, generations: 0 });
    expect(predict([0, 5, 6])).toBeCloseTo(longer(0, 5, 6), 4);
  });

  it('is searched from', () => {
    const longer = (a, b, c) => law(a, b, c) + Math.tanh(a * c - 1.7 * b) + a / 9;
    const initial = ['Math.exp(-0.7 * a) * Math.sin(1.3 * b + c) + Math.tanh(a * c - 1.7 * b)'];
    const { r2 } = fitFormula({ ...tableOf(longer), names, initial, generations: 1 });
    expect(r2).toBeCloseTo(1, 9);
  });

  it.each([{ generations: 1 }, { seconds: 0 }, { evaluations: 1 }])(
    'is matched by the front under %j',
    (stop) => {
      const initial = [earlier, earlier.best, ...earlier.front];
      const { front, evaluations } = fitFormula({ ...noisy, seed: 2, initial, stop });
      expect(evaluations).toBeLessThanOrEqual(stop.evaluations ?? Infinity);
      for (const { size, r2 } of earlier.front)
        expect(front.some((one) => one.size <= size && one.r2 >= r2 - 1e-12)).toBe(true);
    },
  );

  it('stays in the checkpoint, even if it leaves no room for a weight', () => {
    const table = { ...tableOf((a, b, c) => (a * b) / c), names, maxSize: 5, generations: 0 };
    const { checkpoint: resume } = fitFormula({ ...table, initial: ['a * b / c'] });
    expect(fitFormula({ ...table, resume }).text).toBe('a * b / c');
  });

  it('goes by the names of the columns', () => {
    const inputs = noisy.inputs.map((row) => row.toReversed());
    const reversed = { ...noisy, inputs, names: names.toReversed(), stop: { evaluations: 1 } };
    expect(fitFormula({ ...reversed, initial: [earlier] }).r2).toBeCloseTo(earlier.r2, 12);
  });

  it.each([
    ['a whole power of a negative number', '(a - 2) ** 3 + b ** -2'],
    ['a redundant term', '(a - 2) ** 2 * (a - 2) + 1 / b ** 2 + 3 / b ** 2'],
    ['a term with no value', 'Math.log(a - 3) + (a - 2) ** 3 + b ** -2'],
  ])('may have %s', (_, text) => {
    const table = tableOf((a, b) => 2 * (a - 2.2) ** 3 + 5 / b ** 2);
    const initial = [text];
    expect(fitFormula({ ...table, names, initial, generations: 0 }).r2).toBeCloseTo(1, 9);
  });

  it.each([
    [7, 'a formula or its text, got 7'],
    [null, 'a formula or its text, got null'],
    ['', 'its end stands where a number, a name or "(" should'],
    ['a + d', '"d" at character 5 is none of the columns a, b, c, got "a + d"'],
    ['sin(a)', '"sin" at character 1 is none of the functions Math.sqrt, Math.exp'],
    ['Math.sin a', '"a" at character 10 stands where "(" should'],
    ['2 a', '"a" at character 3 stands where an operator should'],
    ['(a + b', 'its end stands where an operator or ")" should'],
    ['a ^ 2', 'write ** for a power'],
    ['-a ** 2', 'needs brackets'],
    ['1e999', 'is too large'],
    ['a * b + c * 2 + 1', 'within maxSize, 8 nodes, but it has 9, got "a * b + c * 2 + 1"'],
    ['('.repeat(1999), 'is inside 200 brackets'],
    ['-'.repeat(1999), 'its end stands where'],
    ['('.repeat(1e5), 'it has over 2000'],
  ])('refuses a flaw by name (%#)', (formula, message) => {
    const solve = () => fitFormula({ ...noisy, maxSize: 8, initial: ['a', formula] });
    expect(solve).toThrow('fitFormula: initial[1] must be ');
    expect(solve).toThrow(message);
  });
});
