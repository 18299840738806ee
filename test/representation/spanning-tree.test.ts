import {
  asSpanningTree,
  createRandom,
  edgeExchangeMutation,
  edgeRelinkMutation,
  edgeSetCrossover,
  kruskalTree,
  spanningTree,
  type Edge,
} from 'allele';
import { checkCrossover, checkMutation } from 'allele/testing';
import { expect, it } from 'vitest';
import { expectFrequencies, uniformOver } from '../support/frequency';

const context = { random: createRandom(1) };
const parse = (text: string) => text.split(' ').map((pair): Edge => [+pair[0], +pair[1]]);
const tree = (text: string) => asSpanningTree(parse(text));
const names = (edges: readonly Edge[]) => edges.map((edge) => edge.join(''));
const text = (edges: readonly Edge[]) => names(edges).join(' ');
const gained = (child: readonly Edge[], parent: readonly Edge[]) =>
  child.filter((edge) => !parent.some((old) => `${old}` === `${edge}`)).length;

const complete = { representation: (size: number) => spanningTree({ vertices: size + 1 }) };
const edges = parse('01 12 23 34 45 50 14 25 03 30');
const sparse = { representation: spanningTree({ vertices: 6, edges }) };
const k4 = parse('01 02 03 12 13 23');
const treesOf = (graph: Edge[]) =>
  graph
    .flatMap((a, i) =>
      graph.flatMap((b, j) => graph.slice(j + 1).map((c) => (i < j ? [a, b, c] : []))),
    )
    .filter((triple) => new Set(triple.flat()).size === 4);

it.each([
  [undefined, 16],
  [k4.slice(1), 8],
])('draws every tree equally often %#', (edges, count) => {
  const all = treesOf(edges ?? k4).map(text);
  const { create } = spanningTree({ vertices: 4, edges });
  expect(all).toHaveLength(count);
  expectFrequencies(() => text(create(context)), uniformOver(all), 3000);
});

it('crosses to a tree of parental edges that has all the shared ones', () => {
  checkCrossover(edgeSetCrossover(), {
    ...complete,
    invariant: (child, [a, b]) => {
      const shared = a.filter((edge) => !gained([edge], b));
      return !gained(child, [...a, ...b]) && !gained(shared, child);
    },
  });
});

it('exchanges exactly one edge', () => {
  checkMutation(edgeExchangeMutation(), {
    ...complete,
    invariant: (child, [parent]) => gained(child, parent) === +(parent.length > 1),
  });
  checkMutation(sparse.representation.mutation, {
    ...sparse,
    invariant: (child, [parent]) => gained(child, parent) === 1,
  });
  const only = tree('01 12');
  expect(edgeExchangeMutation({ edges: only })(only, context)).toBe(only);
});

it('relinks two edges and keeps every degree', () => {
  checkMutation(edgeRelinkMutation(), {
    ...complete,
    invariant: (child, [parent]) => {
      expect(child.flat().sort()).toEqual(parent.flat().sort());
      expect(gained(child, parent)).toBe(child === parent ? 0 : 2);
    },
  });
  checkMutation(edgeRelinkMutation({ edges }), sparse);
  expect(text(edgeRelinkMutation()(tree('01 12 23'), context))).toBe('02 12 13');
});

it('builds a minimum tree without tolerance', () => {
  for (let i = 0; i < 20; i++) {
    const weights = Array.from({ length: 16 }, () => context.random.between(-3, 6));
    const weight = (u: number, v: number) => weights[4 * u + v];
    const cost = (edges: readonly Edge[]) => edges.reduce((sum, edge) => sum + weight(...edge), 0);
    const built = kruskalTree({ vertices: 4, weight }, context);
    expect(spanningTree({ vertices: 4 }).validate(built)).toBeUndefined();
    expect(cost(built)).toBe(Math.min(...treesOf(k4).map(cost)));
  }
  expect(kruskalTree({ vertices: 1, weight: () => 1 }, context)).toEqual([]);
});

it('draws among the edges within the tolerance of the lightest left', () => {
  // The weights are 21, 22 and 23, so the heaviest is a candidate only once the lightest is gone.
  const options = { vertices: 3, weight: (u: number, v: number) => 20 + u + v, tolerance: 0.05 };
  expectFrequencies(
    () => text(kruskalTree(options, context)),
    { '01 02': 0.75, '01 12': 0.25 },
    2000,
  );
});

it('says what is wrong with a tree', () => {
  expect(spanningTree({ vertices: 4 }).validate(parse('01 12 02'))).toContain('closes a cycle');
  expect(sparse.representation.validate(parse('01 02 03 04 05'))).toContain('[0,2] is no edge');
});

it.each([
  [() => spanningTree({ vertices: 0 }), 'vertices must be'],
  [() => spanningTree({ vertices: 3, edges: parse('01') }), 'components of the graph must be 1'],
  [() => spanningTree({ vertices: 2, edges: parse('02') }), 'each edge must be'],
  [() => edgeExchangeMutation()(tree('01 12 02'), context), 'without a cycle'],
  [() => edgeSetCrossover()(tree('01'), tree('01 12'), context), 'length of the second'],
  [() => kruskalTree({ vertices: 2, weight: () => NaN }, context), 'the weight of [0,1]'],
])('refuses bad input %#', (call, message) => expect(call).toThrow(message));
