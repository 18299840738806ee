import * as a from 'allele';
import * as gp from 'allele/gp';
import { checkCrossover, checkMutation, randomArbitrary, treesArbitrary } from 'allele/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { arithmetic, leafDepths, nested, sizeOf } from './spaces';

const spaces = fc.sample(treesArbitrary(), { numRuns: 25, seed: 1 });
const plain = arithmetic();
const { parse, print } = plain;

/** The distinct results of an operator over many seeds. */
const outcomes = (make) =>
  [
    ...new Set(Array.from({ length: 300 }, (_, seed) => make({ random: a.createRandom(seed) }))),
  ].sort();

describe.each(['subtreeCrossover', 'sizeFairCrossover', 'onePointTreeCrossover'])('%s', (name) => {
  it('keeps the laws, the types and the limits', () => {
    for (const representation of spaces) {
      const invariant = (child, parents) => child.every((node) => parents.flat().includes(node));
      checkCrossover(gp[name]({ representation }), { representation, invariant, runs: 15 });
    }
  });

  it('needs a representation of trees', () => {
    expect(() => gp[name]({ representation: a.bits(3) })).toThrow(
      `${name}: representation must be one made by trees`,
    );
  });
});

const invariants = {
  subtreeMutation: () => true,
  pointMutation: (child, [parent]) =>
    child.length === parent.length && child.filter((node, i) => node !== parent[i]).length <= 1,
  hoistMutation: (child, [parent]) => child === parent || child.length < parent.length,
  shrinkMutation: (child, [parent]) => child === parent || child.length < parent.length,
  insertNodeMutation: (child, [parent]) => child === parent || child.length > parent.length,
  constantMutation: (child, [parent]) =>
    child.every((node, i) => node === parent[i] || typeof parent[i] !== 'string'),
};

it.each(Object.keys(invariants))('%s keeps the laws, the types and the limits', (name) => {
  for (const representation of spaces)
    checkMutation(gp[name]({ representation }), {
      representation,
      invariant: invariants[name],
      runs: 15,
    });
});

it('stays within the limits along a chain of every operator, where trees press against them', () => {
  const check = (representation, random) => {
    const operators = Object.keys(invariants).map((name) => gp[name]({ representation }));
    const crossovers = [gp.subtreeCrossover, gp.sizeFairCrossover, gp.onePointTreeCrossover].map(
      (make) => make({ representation }),
    );
    let pair = gp.treeStart({ method: 'size', min: 50 })(2, { random, representation });
    for (let step = 0; step < 40; step++) {
      pair = random.pick(crossovers)(pair[0], pair[1], { random });
      expect(pair.map(representation.validate)).toEqual([undefined, undefined]);
      pair = pair.map((tree) =>
        random.pick([...operators, operators[4], operators[0]])(tree, { random }),
      );
      expect(pair.map(representation.validate)).toEqual([undefined, undefined]);
    }
  };
  fc.assert(fc.property(treesArbitrary(), randomArbitrary(), check), { numRuns: 60 });
});

it('hoists any inner subtree, and crosses at one point only where both parents have a place', () => {
  const hoist = gp.hoistMutation({ representation: plain });
  expect(outcomes((context) => print(hoist(parse('add(sin(x), y)'), context)))).toEqual([
    'add(x, y)',
    'sin(x)',
    'x',
    'y',
  ]);
  const cross = gp.onePointTreeCrossover({ representation: plain });
  const parents = [parse('add(sin(x), x)'), parse('multiply(y, 1)')] as const;
  expect(
    outcomes((context) =>
      cross(...parents, context)
        .map(print)
        .join(' '),
    ),
  ).toEqual(['add(sin(x), 1) multiply(y, x)', 'add(y, x) multiply(sin(x), 1)']);
});

it('does not change the mean size by size-fair crossover, even with a far larger mate', () => {
  const random = a.createRandom(1);
  const start = (size) =>
    gp.treeStart({ method: 'size', min: size, max: size })(2000, { random, representation: plain });
  const [small, large] = [start(15), start(80)];
  const growth = (cross) =>
    small.reduce(
      (sum, tree, i) => sum + cross(tree, large[i], { random })[0].length - tree.length,
      0,
    ) / small.length;
  expect(Math.abs(growth(gp.sizeFairCrossover({ representation: plain })))).toBeLessThan(0.25);
  expect(growth(gp.subtreeCrossover({ representation: plain }))).toBeGreaterThan(2);
});

describe('treeStart', () => {
  const made = (options) =>
    gp
      .treeStart(options)(100, { random: a.createRandom(1), representation: plain })
      .map((tree) => nested(plain, tree));
  const depthsOf = (options) => [...new Set(made(options).flatMap(leafDepths))].sort();

  it('gives each method its shape', () => {
    expect(depthsOf({ method: 'full', min: 3, max: 3 })).toEqual([3]);
    expect(depthsOf({ method: 'grow', min: 2, max: 4 })).toEqual([2, 3, 4]);
    expect(depthsOf({})).toEqual([2, 3, 4, 5]);
    expect(new Set(made({ method: 'size', min: 20, max: 20 }).map(sizeOf))).toEqual(
      new Set([20, 21]),
    );
    expect(new Set(made({ max: 2 }).map(String)).size).toBe(100);
  });

  it('keeps the types and limits', () => {
    for (const representation of spaces)
      for (const method of ['full', 'grow', 'ramped', 'size'] as const) {
        const all = gp.treeStart({ method, max: 30 })(10, {
          random: a.createRandom(1),
          representation,
        });
        expect(all.map(representation.validate).filter(Boolean)).toEqual([]);
      }
  });
});

it('treeDistance counts the places that differ', () => {
  const naive = (p, q) => {
    if (!p || !q) return sizeOf(p ?? q);
    const longer = p.length > q.length ? p : q;
    return longer.slice(1).reduce((sum, _, k) => sum + naive(p[k + 1], q[k + 1]), +(p[0] !== q[0]));
  };
  const check = (representation, random) => {
    const [p, q] = [0, 1].map(() => representation.create({ random }));
    const expected = naive(nested(representation, p), nested(representation, q));
    expect(gp.treeDistance({ representation })(p, q)).toBe(expected);
    expect(a.structuralDistance(representation)(q, p)).toBe(expected);
  };
  fc.assert(fc.property(treesArbitrary(), randomArbitrary(), check));
});
