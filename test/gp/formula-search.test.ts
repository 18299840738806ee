// What each part of the search for formulas is for.
import { createRandom } from 'allele';
import { fitFormula, fitFormulaAsync } from 'allele/gp';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { runToEnd } from '../../src/core/pause';
import { Annealer } from '../../src/gp/formula/annealer';
import { ColumnMachine } from '../../src/gp/formula/column-machine';
import { Fitter } from '../../src/gp/formula/fitter';
import { chooseFrom, frontOf } from '../../src/gp/formula/front';
import { moveAt } from '../../src/gp/formula/moves';
import { Niches } from '../../src/gp/formula/niches';
import { readTable } from '../../src/gp/formula/table';
import { withClock } from '../support/clock';
import { tableOf } from './tables';

const member = (error, size) => ({ genome: size, fitness: [error, size] });

describe('the annealer', () => {
  const { inputs, targets } = tableOf((a, b) => a + b / 12, 100, 0.3);
  const fitter = new Fitter(runToEnd(readTable('test', inputs, targets)), () => 1);
  const at = (terms, sizePenalty = 0, generation = 0, maxSize = 20) =>
    new Annealer(fitter, maxSize, { terms, sizePenalty, generation });

  /** The share of tries in which it moves from one sum of terms to another. */
  function acceptance(from, fresh, sizePenalty = 0, generation = 0) {
    const random = createRandom(1);
    const moves = () => at(from, sizePenalty, generation).step({ kept: [], fresh }, 0, random);
    return Array.from({ length: 300 }, moves).filter(Boolean).length / 300;
  }
  const [a, b, c] = [['x0'], ['x1'], ['x2']];

  it('takes every gain, some small losses and no large one', () => {
    expect(acceptance([a, c], [a, b])).toBe(1);
    expect(acceptance([a, b], [a, c])).toBeGreaterThan(0.02);
    expect(acceptance([a, b], [a, c])).toBeLessThan(0.9);
    expect(acceptance([a, b], [c, b])).toBe(0);
  });

  it('takes fewer losses as its cycle goes on', () =>
    expect(acceptance([a, b], [a, c], 0, 70)).toBeLessThan(acceptance([a, b], [a, c]) / 2));

  it('charges for growth, and rewards shrinking', () => {
    expect([0, 0.2].map((penalty) => acceptance([a], [a, b], penalty))).toEqual([1, 0]);
    expect(acceptance([a, b], [a], 0.2)).toBe(1);
  });

  it('charges more while its model is too long, and less while there is room', () => {
    const [long, short] = [7, 20].map((maxSize) => {
      const annealer = at([a, b], 0.01, 0, maxSize);
      annealer.adaptSizePenalty();
      return annealer.save().sizePenalty;
    });
    expect([long > 0.01, short < 0.01]).toEqual([true, true]);
  });
});

describe('the niches', () => {
  function nichesOf(models) {
    const niches = new Niches();
    for (const [size, cost, terms = 1] of models) niches.offer({ size, cost, terms: Array(terms) });
    return niches;
  }
  const costsOf = (models) => models.map(({ cost }) => cost);

  it('keep the best few of a size, and one of near twins', () => {
    const { members } = nichesOf([0.9, 0.5, 0.7, 0.4999, 0.6, 0.8].map((cost) => [5, cost]));
    expect(costsOf(members)).toEqual([0.4999, 0.6, 0.7]);
  });

  it('have an elite of each kind, and one front', () => {
    const { elite, front } = nichesOf([
      [5, 0.8],
      [6, 0.9],
      [7, 0.7999],
      [9, 0.2, 2],
      [10, 0.5],
      [11, 0.3, 2],
      [12, 0.1],
    ]);
    expect(costsOf(elite)).toEqual([0.8, 0.2, 0.5, 0.1]);
    expect(costsOf(front)).toEqual([0.8, 0.2, 0.1]);
  });

  it('give the accurate more children, and all some', () => {
    const draw = nichesOf([0.8, 0.6, 0.4, 0.2].map((cost, i) => [5 + i, cost])).parents(
      createRandom(1),
    );
    const counts = [0, 0, 0, 0];
    for (let i = 0; i < 4000; i++) counts[draw().size - 5]++;
    counts.forEach((count, i) => expect(count).toBeGreaterThan(1.2 * (counts[i - 1] ?? 0)));
  });
});

it('draws each move in proportion to its weight', () => {
  const moves = [
    [2, 'a'],
    [1, 'b'],
    [3, 'c'],
  ];
  expect([0, 1, 2, 3, 4, 5].map((position) => moveAt(moves, position)).join('')).toBe('aabccc');
});

describe('the front', () => {
  it('has just the points that no other beats, once each and shortest first', () => {
    const point = fc.tuple(fc.constantFrom(0, 0.1, 0.2, 0.5, 1, Infinity), fc.nat(6));
    const check = (points) => {
      const isBeaten = ([error, size], i) =>
        points.some(([e, s], j) => e <= error && s <= size && (e < error || s < size || j < i));
      const wanted = points.filter((one, i) => one[0] < Infinity && !isBeaten(one, i));
      const front = frontOf(points.map((one) => member(...one)));
      expect(front.map(({ fitness }) => fitness)).toEqual(wanted.sort((p, q) => p[1] - q[1]));
    };
    fc.assert(fc.property(fc.array(point), check));
  });

  it('yields a longer formula only for a gain that the rows can vouch for', () => {
    const front = [member(1, 1), member(0.1, 5), member(0.07, 15), member(0.069, 40)];
    expect([2, 20, 1000].map((rows) => chooseFrom(front, rows).genome)).toEqual([1, 5, 15]);
  });
});

describe('the asynchronous form', () => {
  /** The most that `count` grows between two turns of the event loop, if each pause is taken. */
  async function mostBetweenTurns(count, options) {
    let [last, most] = [count(), 0];
    const turn = () => ([most, last] = [Math.max(most, count() - last), count()]);
    const timer = vi.spyOn(globalThis, 'setTimeout').mockImplementation((go) => (turn(), go()));
    await withClock(25, {}, () => fitFormulaAsync(options)).finally(() => timer.mockRestore());
    turn();
    return most;
  }

  it('pauses as it reads a long table', async () => {
    let reads = 0;
    const { inputs, targets } = tableOf((a) => a, 40_000);
    const counted = new Proxy(inputs, { get: (rows, key) => (reads++, rows[key]) });
    const options = { inputs: counted, targets, generations: 0 };
    expect(await mostBetweenTurns(() => reads, options)).toBeLessThan(15_000);
  });

  it('pauses as it starts, resumes, searches and tidies', async () => {
    const table = tableOf((a, b, c) => Math.sin(3 * a) * b + Math.log(c), 2500, 0.1);
    const first = fitFormula({ ...table, generations: 2 });
    const { values } = ColumnMachine.prototype;
    let work = 0;
    ColumnMachine.prototype.values = function (tree) {
      const column = values.call(this, tree);
      // A pass over the whole table counts as one of 100 nodes over 10,000 rows.
      work += column.length === 2500 ? 1e6 : tree.length * column.length;
      return column;
    };
    try {
      for (const more of [
        { generations: 0, initial: first.front },
        { generations: 3, resume: first.checkpoint },
      ]) {
        const options = { ...table, ...more, onGeneration() {} };
        expect(await mostBetweenTurns(() => work, options)).toBeLessThan(3e6);
      }
    } finally {
      ColumnMachine.prototype.values = values;
    }
  });
});
