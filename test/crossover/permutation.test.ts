import {
  alternatingPositionCrossover,
  createRandom,
  cycleCrossover,
  edgeRecombinationCrossover,
  modifiedOrderCrossover,
  nonWrappingOrderCrossover,
  orderBasedCrossover,
  orderCrossover,
  partiallyMatchedCrossover,
  permutation,
  positionBasedCrossover,
  precedencePreservingCrossover,
  uniformOrderBasedCrossover,
  uniformPartiallyMatchedCrossover,
  uniformPrecedencePreservingCrossover,
  type PermutationCrossover,
} from 'allele';
import { checkCrossover } from 'allele/testing';
import { describe, expect, it } from 'vitest';
import { keepAndFill, keepAndFillBoth } from '../../src/crossover/permutation/keep-and-fill';
import { segmentMask } from '../../src/crossover/permutation/mask';
import { reorderedChild } from '../../src/crossover/permutation/order-based-crossover';
import { orderChildren } from '../../src/crossover/permutation/order-crossover';
import { matchedChild } from '../../src/crossover/permutation/partially-matched-crossover';
import { mergedChild } from '../../src/crossover/permutation/precedence-preserving-crossover';
import { crossOrders } from '../../src/genome/relabel';
import { expectFrequencies } from '../support/frequency';
import { edgesOf, letters, orderCrossovers, range, segmentsOf, sharesOf } from '../support/orders';

type Order = readonly number[];
const random = createRandom(1);
const order = (word: string) => letters(word).map((letter) => letter.charCodeAt(0) - 97);
const word = (child: Order = []) => String.fromCharCode(...child.map((i) => i + 97));
const maskOf = (bits: string) => letters(bits).map(Number);
const same = (x: Order, y: Order) => x.join() === y.join();
const rotated = (x: Order, by: number) => [...x.slice(by), ...x.slice(0, by)];

/** A law of the child, one parent and the other, which must hold one way round. */
const laws = (law: (child: Order, a: Order, b: Order) => boolean) => ({
  representation: (size: number) => permutation(Math.min(size, 12)),
  invariant: (child: Order, [a, b]: readonly Order[]) =>
    !child.length || law(child, a, b) || law(child, b, a),
});

/** Slow and literal forms of the operators, which share no code with them. */
const fill = (a: Order, b: Order, keeps: (i: number) => boolean) => {
  const rest = b.filter((x) => !keeps(a.indexOf(x)));
  return a.map((x, i) => (keeps(i) ? x : rest.shift()!));
};
const match = (a: Order, b: Order, keeps: (i: number) => boolean) =>
  b.map((x, i) => {
    if (keeps(i)) return a[i];
    while (keeps(a.indexOf(x))) x = b[a.indexOf(x)];
    return x;
  });
const merge = (a: Order, b: Order, switches: (i: number) => boolean) =>
  a.reduce<number[]>((c, _, i) => [...c, (switches(i) ? b : a).find((x) => !c.includes(x))!], []);
const within =
  ([start, end]: Order) =>
  (i: number) =>
    i >= start && i < end;
const wrap = (a: Order, b: Order, [start, end]: Order) =>
  rotated(
    fill(rotated(a, end), rotated(b, end), (i) => i >= a.length - end + start),
    a.length - end,
  );

describe('laws and invariants', () => {
  it('keeps a segment', () => {
    const bySegment = (make: (a: Order, b: Order, segment: Order) => Order) =>
      laws((child, a, b) => segmentsOf(a.length).some((cuts) => same(child, make(a, b, cuts))));
    checkCrossover(orderCrossover(), bySegment(wrap));
    checkCrossover(
      nonWrappingOrderCrossover(),
      bySegment((a, b, cuts) => fill(a, b, within(cuts))),
    );
    checkCrossover(
      partiallyMatchedCrossover(),
      bySegment((a, b, cuts) => match(a, b, within(cuts))),
    );
    checkCrossover(
      modifiedOrderCrossover(),
      bySegment((a, b, [, end]) => fill(a, b, (i) => i < end)),
    );
  });

  it('keeps some positions of one parent, and the order or the positions of the other', () => {
    const filled = laws((child, a, b) =>
      same(
        child,
        fill(a, b, (i) => child[i] === a[i]),
      ),
    );
    checkCrossover(positionBasedCrossover(), filled);
    checkCrossover(uniformOrderBasedCrossover({ rate: 0.7 }), filled);
    checkCrossover(orderBasedCrossover(), filled);
    checkCrossover(
      uniformPartiallyMatchedCrossover(),
      laws((child, a, b) =>
        same(
          child,
          match(a, b, (i) => child[i] === a[i]),
        ),
      ),
    );
    checkCrossover(
      cycleCrossover(),
      laws((child, a, b) => child.every((x, i) => x === a[i] || x === b[i])),
    );
  });

  it('keeps every precedence that the parents share', () => {
    const precedes = laws((child, a, b) =>
      child.every((x, i) =>
        child.slice(i + 1).every((y) => a.indexOf(x) < a.indexOf(y) || b.indexOf(x) < b.indexOf(y)),
      ),
    );
    checkCrossover(precedencePreservingCrossover(), precedes);
    checkCrossover(uniformPrecedencePreservingCrossover(), precedes);
    checkCrossover(alternatingPositionCrossover(), precedes);
  });

  it('follows the neighbour with the fewest edges left, and jumps only at a dead end', () => {
    const follows = (enhanced: boolean) =>
      laws((child, a, b) => {
        const tours = [edgesOf(a), edgesOf(b)];
        const parentsWith = (x: number, y: number) =>
          tours.filter((edges) => edges.has([x, y].sort().join())).length;
        return (
          child[0] === a[0] &&
          child.slice(1).every((next, i) => {
            const open = (x: number) => child.slice(i + 1).filter((y) => parentsWith(x, y));
            const shared = open(child[i]).filter((y) => enhanced && parentsWith(child[i], y) === 2);
            const options = shared.length ? shared : open(child[i]);
            const fewest = Math.min(...options.map((y) => open(y).length));
            return !options.length || (options.includes(next) && open(next).length === fewest);
          })
        );
      });
    checkCrossover(edgeRecombinationCrossover(), follows(false));
    checkCrossover(edgeRecombinationCrossover({ enhanced: true }), follows(true));
  });
});

describe('worked examples', () => {
  const [a, b] = [order('abcdef'), order('fdbeca')];

  it('match the doc comments', () => {
    expect(word(orderChildren(a, b, 2, 4)[0])).toBe('becdaf');
    expect(word(matchedChild(a, b, maskOf('001100')))).toBe('fecdba');
    expect(word(matchedChild(a, b, maskOf('100100')))).toBe('aebdcf');
    expect(word(keepAndFill(a, b, maskOf('001100')))).toBe('fbcdea');
    expect(word(keepAndFill(a, b, maskOf('110000')))).toBe('abfdec');
    expect(word(keepAndFill(a, b, maskOf('100100')))).toBe('afbdec');
    expect(word(keepAndFill(b, a, maskOf('100100'), 0))).toBe('edbfca');
    expect(word(reorderedChild(a, b, maskOf('101010')))).toBe('afbdec');
    expect(word(mergedChild(a, b, maskOf('001100')))).toBe('abfdce');
    expect(word(mergedChild(a, b, maskOf('100100')))).toBe('fabdce');
    expect(alternatingPositionCrossover()(a, b, { random }).map(word)).toEqual([
      'afbdce',
      'fadbce',
    ]);
    expect(cycleCrossover()(order('abcde'), order('baecd'), { random }).map(word)).toEqual([
      'abecd',
      'bacde',
    ]);
    const cross = edgeRecombinationCrossover({ enhanced: true });
    const tours = range(200).map(() => word(cross(a, order('acbdfe'), { random })[0]));
    expect(tours).toEqual(expect.arrayContaining(['abcdef', 'afedbc']));
  });

  it('match Recomb1 of Pătcaș and Bartha', () => {
    const children = crossOrders('test', [-3, 2, 1, -5, 5], [-5, 2, 1, -3, 5], (x, y) =>
      keepAndFillBoth(x, y, segmentMask(5, 0, 2)),
    );
    expect(children).toEqual([
      [-3, 2, -5, 1, 5],
      [-5, 2, -3, 1, 5],
    ]);
  });
});

describe('the law of the cuts', () => {
  const [a, b] = [order('abcde'), order('dceba')];
  const expectChildren = (cross: PermutationCrossover, outcomes: Order[][]) =>
    expectFrequencies(() => cross(a, b, { random }), sharesOf(outcomes), 4000);
  const both = <T>(draws: T[], make: (a: Order, b: Order, draw: T) => Order) =>
    draws.map((draw) => [make(a, b, draw), make(b, a, draw)]);

  it('makes every segment equally likely, at the ends too', () => {
    const segments = segmentsOf(5);
    expectChildren(orderCrossover(), both(segments, wrap));
    expectChildren(nonWrappingOrderCrossover(), both(segments.map(within), fill));
    expectChildren(partiallyMatchedCrossover(), both(segments.map(within), match));
    expectChildren(precedencePreservingCrossover(), both(segments.map(within), merge));
    expectChildren(
      modifiedOrderCrossover(),
      both(
        [1, 2, 3, 4].map((end) => within([0, end])),
        fill,
      ),
    );
  });

  it('chooses positions independently, at the rate', () => {
    const masks = (base: number) =>
      range(base ** 5).map((digits) => (i: number) => Math.floor(digits / base ** i) % base === 0);
    expectChildren(positionBasedCrossover(), both(masks(2), fill));
    expectChildren(positionBasedCrossover({ rate: 1 / 3 }), both(masks(3), fill));
    expectChildren(uniformPartiallyMatchedCrossover(), both(masks(3), match));
    expectChildren(uniformPrecedencePreservingCrossover(), both(masks(2), merge));
    expectChildren(
      orderBasedCrossover(),
      both(masks(2), (x, y, chosen) => fill(x, y, (i) => !chosen(y.indexOf(x[i])))),
    );
    expectChildren(
      uniformOrderBasedCrossover(),
      masks(2).map((chosen) => [fill(a, b, chosen), fill(b, a, (i) => !chosen(i))]),
    );
  });

  it('exchanges each non-empty set of the later cycles equally often', () => {
    const draw = () => word(cycleCrossover()(order('abcdefg'), order('bacedgf'), { random })[0]);
    expectFrequencies(draw, sharesOf(['abcedfg', 'abcdegf', 'abcedgf']), 2000);
  });
});

describe.each(Object.entries(orderCrossovers))('%s', (label, cross) => {
  const name = label.split(' ')[0];

  it('treats numbers, strings and objects as it does 0..n-1', () => {
    const [a, b] = [random.shuffle(range(45)), random.shuffle(range(45))];
    const children = cross(a, b, { random: createRandom(2) });
    for (const make of [(i: number) => 10 * i + 10, String, (i: number) => ({ i })]) {
      const items = range(45).map((i): unknown => make(i));
      const named = (x: Order) => x.map((i) => items[i]);
      expect(cross(named(a), named(b), { random: createRandom(2) })).toEqual(children.map(named));
    }
  });

  it('keeps each copy of a repeated value', () => {
    checkCrossover(cross, {
      representation: (size) => permutation(range(size).map((i) => i % 3)),
      runs: 25,
    });
  });

  it('names an element that the parents do not share', () => {
    expect(() => cross([10, 20, 30], [30, 10, 40], { random })).toThrow(
      new RegExp(`^${name}: .* 40 `),
    );
    expect(() => cross([0, 1, 2], [0, 1, 1], { random })).toThrow(/but 1 in the second/);
    expect(() => cross([0, 1, 1], [0, 1, 2], { random })).toThrow(/but 2 in the second/);
    expect(() => cross([0, 1], [0, 1, 2], { random })).toThrow(/length/);
  });
});

it('refuses bad options by name', () => {
  expect(() => orderBasedCrossover({ rate: 2 })).toThrow(/orderBasedCrossover: rate .* got 2/);
  expect(() => positionBasedCrossover({ bias: 1 } as never)).toThrow(/one of rate, got "bias"/);
  expect(() => edgeRecombinationCrossover({ enhanced: 1 as never })).toThrow(
    /enhanced must be true/,
  );
});
