import { createRandom, type LinearConstraint, type Random } from 'allele';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import example from '../../../examples/papers/graph-bisection';
import { branchAndCut } from '../../../examples/papers/graph-bisection/branch-and-cut';
import { leastCut } from '../../../examples/papers/graph-bisection/exact';
import {
  capacityOf,
  generateGraph,
  score,
  sum,
  type Graph,
  type Sides,
} from '../../../examples/papers/graph-bisection/graph';
import * as guided from '../../../examples/papers/graph-bisection/guided';
import { multilevel } from '../../../examples/papers/graph-bisection/multilevel';
import {
  starOf,
  violatedCycles,
  violatedTriangles,
} from '../../../examples/papers/graph-bisection/separation';
import { solveExample } from '../../../examples/runner';
import { loadHighs } from '../../../examples/shared/highs';
import { readExample } from '../../support/example';

const SIX = `% six nodes
6 8 011
3 2 4 3 3
4 1 4 3 5 5 2
2 1 3 2 5 4 1
5 3 1 5 6 6 2
3 2 2 4 6 6 3
3 4 2 5 3
`;

function forGraphs(
  size: number,
  numRuns: number,
  test: (graph: Graph, random: Random) => void,
): void {
  const property = fc.property(fc.nat(), (seed) => {
    const random = createRandom(seed);
    test(generateGraph(size, random), random);
  });
  fc.assert(property, { numRuns });
}

describe('graph-bisection', () => {
  it.each([true, false])('proves the worked example (paper: %s)', async (paper) => {
    const graph = readExample(example, SIX);
    expect(capacityOf(graph, 0.1)).toBe(11);
    for (const [tolerance, value] of [
      [0.1, 3],
      [0.05, 15],
    ]) {
      const answer = await solveExample(example, graph, {
        paper,
        options: { tolerance, generations: 3 },
      });
      expect(answer).toMatchObject({ value, bound: value, optimal: true });
    }
    expect(await solveExample(example, graph, { paper, seconds: 0 })).toMatchObject({
      optimal: false,
    });
  });

  it('agrees with enumeration by branch-and-cut alone', async () => {
    const solver = await loadHighs();
    forGraphs(10, 8, (graph, random) => {
      const tolerance = random.pick([0, 0.05, 0.3]);
      const capacity = capacityOf(graph, tolerance);
      let best = Infinity;
      const offer = (sides: Sides): void => {
        const { value, violation } = score(graph, capacity, sides);
        if (!violation) best = Math.min(best, value);
      };
      const limits = { nodes: Infinity, secondsLeft: () => Infinity };
      const { bound } = branchAndCut(solver, {
        graph,
        capacity,
        ...limits,
        upperBound: () => best,
        offer,
        onRelaxation() {},
      });
      expect([best, bound]).toEqual(Array(2).fill(leastCut(graph, tolerance)));
    });
  });

  it('separates only cuts that the point breaks and every bisection meets', () => {
    const holds = (
      { variables, coefficients, min = -Infinity, max = Infinity }: LinearConstraint,
      y: number[],
    ) => {
      const total = sum(variables.map((e, k) => coefficients[k] * y[e]));
      return total >= min && total <= max;
    };
    const found = [0, 0];
    forGraphs(7, 20, (graph, random) => {
      const star = starOf(graph, 0);
      const capacity = capacityOf(graph, 0.2);
      const y = star.edges.map(() => random.float() ** 3);
      const kinds = [violatedTriangles(star, y), violatedCycles(star, y, () => Infinity)];
      kinds.forEach((cuts, kind) => (found[kind] += cuts.length));
      if (kinds[0].length > 0) expect(kinds[1]).not.toEqual([]);
      const cuts = kinds.flat();
      expect(cuts.some((cut) => holds(cut, y))).toBe(false);
      for (let set = 0; set < 64; set++) {
        const sides = graph.weights.map((_, v) => (set >> v) & 1);
        if (score(graph, capacity, sides).violation) continue;
        const whole = star.edges.map(({ a, b }) => sides[a] ^ sides[b]);
        expect(cuts.every((cut) => holds(cut, whole))).toBe(true);
      }
    });
    expect(Math.min(...found)).toBeGreaterThan(0);
  });

  it('seeds from filters that only widen, and trees that fit and stay whole', () => {
    forGraphs(15, 20, (graph, random) => {
      const guide = graph.edges.map(() => random.float() / 2);
      const filter = random.pick(guided.FILTERS);
      const [few, many] = [0.1, 0.3].map((rho) =>
        guided.filterEdges(graph, guide, { filter, epsilon: rho, rho }, createRandom(1)),
      );
      expect(few.every((edge) => many.includes(edge))).toBe(true);
      const capacity = capacityOf(graph, 0.05);
      const trees = guided.boundedForest(graph.weights, capacity, many);
      const sides = guided.packTrees(graph.weights, trees);
      expect(trees.map((root) => sides[root])).toEqual(sides);
      const loads = trees.map((root) => sum(graph.weights.filter((_, v) => trees[v] === root)));
      expect(Math.max(...loads)).toBeLessThanOrEqual(capacity);
    });
  });

  it('has moves that keep their promises', () => {
    forGraphs(20, 20, (graph, random) => {
      const capacity = capacityOf(graph, 0.1);
      const cut = (sides: Sides): number => score(graph, capacity, sides).value;
      const sides = Object.freeze(graph.weights.map(() => random.int(2)));
      const distance = (other: Sides): number => sum(other.map((side, v) => side ^ sides[v]));
      expect(distance(guided.flipNodes(sides, { random }))).toBe(1);
      expect(cut(guided.joinMajority(graph, true)(sides, { random }))).toBeLessThanOrEqual(
        cut(sides),
      );
      const lone = { ...graph, edges: [{ a: 0, b: 1, cost: 1 }] };
      for (const join of [guided.uncutEdges(lone), guided.followGuide(lone, [0], false)]) {
        const joined = join(sides, { random });
        expect(joined).toEqual([joined[0], joined[0], ...sides.slice(2)]);
      }
      const parent = multilevel(graph, capacity, [], random);
      expect(score(graph, capacity, parent).violation).toBe(0);
      expect(cut(multilevel(graph, capacity, [parent, sides], random))).toBeLessThanOrEqual(
        cut(parent),
      );
    });
  });

  it('reads a blank line as a lone node', async () => {
    const graph = readExample(example, '4 1\n\n3\n2\n\n');
    expect(await solveExample(example, graph)).toMatchObject({ value: 0, optimal: true });
  });

  it('says when no bisection exists', async () => {
    const solve = (text: string) => solveExample(example, readExample(example, text));
    await expect(solve('2 0 10\n1\n9')).rejects.toThrow('the heaviest node weighs 9');
    await expect(solve('3 0 10\n4\n4\n4')).rejects.toThrow(
      'no bisection with sides of at most 6 exists',
    );
  });

  it.each([
    ['999999999 1', 'above the limit'],
    ['3 1\n2\n1', 'ends too soon'],
    ['2 1\n2\n\n', 'line 3: node 2 must list node 1'],
    ['2 1 1\n2 5\n1 6', 'at cost 5'],
    ['2 2\n2\n1', 'announces 2 edges'],
    ['2 1\n2 2\n1', 'twice'],
    ['2 1 100\n2\n1', 'the format'],
    ['2 1\n2\n1\n1', 'line 4: unexpected'],
  ])('refuses %j', (text, message) => {
    expect(() => readExample(example, text)).toThrow(message);
  });
});
