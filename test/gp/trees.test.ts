import * as a from 'allele';
import * as gp from 'allele/gp';
import { plotTree } from 'allele/plot';
import { randomArbitrary, treesArbitrary } from 'allele/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { arithmetic, nested } from './spaces';

const plain = arithmetic();
const cases = [-1.5, 0, 0.7, 2].map((x) => ({ x, y: 1 - x / 3 }));
const forTrees = (check) =>
  fc.assert(
    fc.property(treesArbitrary(), randomArbitrary(), (space, random) =>
      check(space, space.create({ random })),
    ),
    { numRuns: 200 },
  );

const meanings = {
  ...Object.fromEntries(
    Object.entries(
      gp.standardFunctions(
        'add',
        'subtract',
        'multiply',
        'negate',
        'sin',
        'and',
        'or',
        'not',
        'ifNumber',
        'ifBoolean',
        'less',
      ),
    ).map(([name, { apply }]) => [name, apply]),
  ),
  pair: (...both) => both,
  side: (both, first) => both[first ? 0 : 1],
  sum: (p, q, r, s) => p + q + r + s,
  two: () => 2,
};
const naive = ([name, ...parts], inputs) =>
  meanings[name]?.(...parts.map((part) => naive(part, inputs))) ?? inputs[name] ?? JSON.parse(name);

it('computes what plain recursion does, in all three ways', () =>
  forTrees((space, tree) => {
    const expected = cases.map((inputs) => naive(nested(space, tree), inputs));
    expect(cases.map((inputs) => space.evaluate(tree, inputs))).toEqual(expected);
    expect(cases.map(space.compile(tree))).toEqual(expected);
    expect(space.onCases(cases)(tree)).toEqual(expected);
  }));

it('gives every standard function the same values on columns as on one case', () => {
  const names =
    'add subtract multiply divide protectedDivide power min max negate abs square sqrt exp log sin cos tanh';
  const functions = gp.standardFunctions(...(names.split(' ') as never[]));
  const space = gp.trees({ returns: 'number', variables: { x: 'number', y: 'number' }, functions });
  for (const [name, { takes }] of Object.entries<gp.TreeFunction>(functions)) {
    const tree = space.parse(`${name}(${takes.length > 1 ? 'y, x' : 'x'})`);
    expect(space.onCases(cases)(tree)).toEqual(cases.map(space.compile(tree)));
  }
  expect(
    space.onCases([
      { x: 0, y: 5 },
      { x: 2, y: 5 },
    ])(space.parse('protectedDivide(y, x)')),
  ).toEqual([1, 2.5]);
});

it('parses what it prints, and simplifies without changing a value', () =>
  forTrees((space, tree) => {
    expect(space.parse(space.print(tree))).toEqual(tree);
    const simple = space.simplify(tree);
    expect(space.validate(simple)).toBeUndefined();
    expect(simple.length).toBeLessThanOrEqual(tree.length);
    for (const inputs of cases)
      expect(+space.evaluate(simple, inputs)).toBeCloseTo(+space.evaluate(tree, inputs), 10);
  }));

it.each([
  ['add(multiply(x, 1), subtract(sin(y), sin(y)))', 'x'],
  ['multiply(add(1, 2), negate(negate(x)))', 'multiply(3, x)'],
  ['divide(1, 0)', 'divide(1, 0)'],
  ['subtract(0, multiply(sin(x), 0))', '0'],
])('simplifies %s to %s', (text, simple) =>
  expect(plain.print(plain.simplify(plain.parse(text)))).toBe(simple),
);

it('handles a tree 50,000 deep', () => {
  const depth = 50_000;
  const representation = arithmetic({ maxDepth: 2 * depth, maxSize: 10 * depth });
  const text = `${'add(1, '.repeat(depth)}x${')'.repeat(depth)}`;
  const tree = representation.parse(text);
  const random = a.createRandom(1);
  expect(representation.evaluate(tree, { x: 1, y: 0 })).toBe(depth + 1);
  expect(representation.onCases([{ x: 2, y: 0 }])(tree)).toEqual([depth + 2]);
  expect(representation.print(representation.simplify(tree)) === text).toBe(true);
  const [child] = representation.crossover(tree, tree, { random });
  expect(representation.validate(representation.mutation(child, { random }))).toBeUndefined();
  expect(plotTree(representation, tree)).toContain('</svg>');
});

describe('bad input', () => {
  it.each([
    ['add(x)', /character 6 .* expected ",", got "\)"/],
    ['add(x, z)', /character 8 .* "z" is no function or variable/],
    ['add(x, true)', /character 8 .* true is not of type number/],
    ['x y', /character 3 .* expected the end/],
    ['sin(x', /expected "\)", got the end/],
    ['1e999', /Infinity is not of type number/],
    ['', /expected a value/],
  ])('in the text %j', (text, message) => expect(() => plain.parse(text)).toThrow(message));

  it.each([[[]], [['add', 'x']], [['x', 'y']], [['z']], [['sin', true]], [['sin', null]], ['x']])(
    'in the tree %j',
    (tree) => {
      expect(plain.validate(tree)).toMatch(/^a tree/);
      expect(() => plain.evaluate(tree, cases[0])).toThrow(/^evaluate: the tree must be/);
      expect(() => plain.onCases(cases)(tree)).toThrow(/^onCases: the tree must be/);
    },
  );

  it.each([
    [
      { functions: gp.standardFunctions('ifNumber'), variables: { x: 'number' } },
      /each type must be .* got "boolean"/,
    ],
    [{ functions: { x: gp.standardFunctions('sin').sin } }, /not both, got "x"/],
    [{ functions: { sin: Math.sin } }, /functions.sin must be made by treeFunction/],
    [{ variables: { 'wind speed': 'number' } }, /each name must be a word/],
    [
      { constants: { nubmer: a.real({ min: 0, max: 1 }) } },
      /each key of constants .* got "nubmer"/,
    ],
    [
      { constants: { number: a.bits(2) } },
      /constants.number must be a representation of one number/,
    ],
    [
      { returns: 'boolean', functions: gp.standardFunctions('less'), maxSize: 2 },
      /maxSize must be at least 3/,
    ],
    [
      { returns: 'boolean', functions: gp.standardFunctions('less'), maxDepth: 0 },
      /maxDepth must be enough/,
    ],
  ])('in the options, case %#', (options, message) =>
    expect(() => arithmetic(options)).toThrow(message),
  );

  it('in the inputs', () => {
    expect(() => plain.evaluate(plain.parse('y'), { x: 1 })).toThrow(
      'the inputs must be an object with y',
    );
    expect(() => plain.onCases([{ x: 1, y: '2' }])).toThrow(
      'cases[0].y must be of type number, got "2"',
    );
  });
});

it('draws each node once, with children below their parent and in order', () => {
  const svg = plotTree(plain, plain.parse('add(sin(x), 2)'), { title: '<b>' });
  const places = [...svg.matchAll(/<text x="([\d.]+)" y="([\d.]+)"[^>]*>(\w+)</g)].map(
    ([, x, y, text]) => [text, [+x, +y]],
  );
  const { add, sin, x, 2: two } = Object.fromEntries(places);
  expect(places).toHaveLength(4);
  expect([add[1] < sin[1], sin[1] === two[1], sin[1] < x[1], sin[0] < two[0]]).toEqual([
    true,
    true,
    true,
    true,
  ]);
  expect(svg).not.toContain('<b>');
});

describe('with the other parts', () => {
  const representation = arithmetic();
  const cases = Array.from({ length: 12 }, (_, i) => ({ x: i / 2 - 3, y: (5 * i) % 7 }));
  const valuesOf = representation.onCases(cases);
  const errorsOf = (tree) =>
    valuesOf(tree).map((value, i) => Math.abs(value - cases[i].x ** 2 - cases[i].y));
  const minimize = (tree) => errorsOf(tree).reduce((sum, error) => sum + error);
  const stop = { target: 1e-9, evaluations: 40_000 };

  it.each([
    [
      'lexicase',
      {
        selection: a.lexicaseSelection({ errors: ({ genome }) => errorsOf(genome), epsilon: 0.01 }),
      },
    ],
    ['double tournament', { selection: a.doubleTournament({ complexity: (tree) => tree.length }) }],
    [
      'a distance',
      { replacement: a.restrictedTournament({ distance: gp.treeDistance({ representation }) }) },
    ],
  ])('finds x² + y with %s', (_, options) => {
    const { stopReason } = a.evolve({
      representation,
      minimize,
      populationSize: 300,
      stop,
      seed: 1,
      ...options,
    });
    expect(stopReason).toBe('target');
  });

  it('finds it by optimize, and its shortest form by nsga2', () => {
    expect(a.optimize({ representation, minimize, stop, seed: 1 }).stopReason).toBe('target');
    const algorithm = a.nsga2({
      representation,
      goal: a.pareto(['minimize', 'minimize']),
      populationSize: 200,
    });
    const { front } = a.run(algorithm, {
      fitness: (tree) => [+minimize(tree).toFixed(9), tree.length],
      stop: { generations: 60 },
      seed: 1,
    });
    expect(front[0].fitness).toEqual([0, 5]);
  });

  it('resumes a tree in a record from text, and refuses other functions', async () => {
    const options = (tree) => ({
      representation: a.record({ tree, shift: a.real({ min: 0, max: 1 }) }),
      minimize: (genome) => minimize(genome.tree) + genome.shift,
      seed: 1,
    });
    const whole = a.evolve({ ...options(representation), stop: { generations: 6 } });
    const resume = a.parseCheckpoint(
      a.stringifyCheckpoint(
        a.evolve({ ...options(representation), stop: { generations: 3 } }).checkpoint,
      ),
    );
    const rest = await a.evolveAsync({
      ...options(arithmetic()),
      resume,
      stop: { generations: 6 },
    });
    expect(rest.population).toEqual(whole.population);
    const other = arithmetic({ functions: gp.standardFunctions('cos') });
    expect(() => a.evolve({ ...options(other), resume })).toThrow(
      /the checkpoint's genome must be/,
    );
  });
});
