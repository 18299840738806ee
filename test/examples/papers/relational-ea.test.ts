import { bits, createRandom } from 'allele';
import { checkMutation } from 'allele/testing';
import { describe, expect, it } from 'vitest';
import example from '../../../examples/papers/relational-ea';
import { scoreTogether } from '../../../examples/papers/relational-ea/assembly';
import { allOptima } from '../../../examples/papers/relational-ea/exact';
import { matchingSet, repairAndGrow } from '../../../examples/papers/relational-ea/moves';
import {
  conflictsOf,
  membersOf,
  PROBLEMS,
  randomGraph,
  sizeOf,
  type Instance,
  type Problem,
  type VertexSet,
} from '../../../examples/papers/relational-ea/problem';
import { solveExample } from '../../../examples/runner';
import { readExample, runExample } from '../../support/example';
import { expectFrequencies } from '../../support/frequency';

const random = createRandom(1);
const path: Instance = {
  vertices: 4,
  edges: [
    [0, 1],
    [1, 2],
    [2, 3],
  ],
};
const graph = randomGraph(12, 0.35, random);

function passesCheck(instance: Instance, problem: Problem, set: VertexSet): boolean {
  try {
    example.check(instance, { solution: membersOf(set) } as never, { problem } as never);
    return true;
  } catch {
    return false;
  }
}

it.each([
  ['cover', '11001'],
  ['independent', '01110'],
  ['clique', '10010'],
] as const)('tests five sets on a path at once: %s', (problem, feasible) => {
  const sets = ['0110', '1010', '1001', '0000', '1111'].map((set) => [...set].map(Number));
  const scores = scoreTogether(conflictsOf(path, problem), sets);
  expect(scores.map(({ violation }) => 1 - violation).join('')).toBe(feasible);
});

it('finds all the least covers of a path', () => {
  expect(allOptima(conflictsOf(path, 'cover'))).toEqual([
    [0, 2],
    [1, 2],
    [1, 3],
  ]);
});

it('starts from matchings whose edges are drawn uniformly', () => {
  const onPath = conflictsOf(path, 'cover');
  expectFrequencies(
    () => matchingSet(onPath, { random }).join(''),
    { '0110': 1 / 3, '1111': 2 / 3 },
    2000,
  );
  const conflicts = conflictsOf(graph, 'cover');
  const [least] = allOptima(conflicts);
  for (let i = 0; i < 20; i++) {
    const cover = matchingSet(conflicts, { random });
    expect(passesCheck(graph, 'cover', cover)).toBe(true);
    expect(
      passesCheck(
        graph,
        'independent',
        cover.map((bit) => 1 - bit),
      ),
    ).toBe(true);
    expect(sizeOf(cover) % 2).toBe(0);
    expect(sizeOf(cover)).toBeLessThanOrEqual(2 * least.length);
  }
});

describe.each(PROBLEMS)('%s', (problem) => {
  const conflicts = conflictsOf(graph, problem);

  it('tests a population as the checker tests each set', () => {
    const sets = Array.from({ length: 70 }, () =>
      conflicts.rivals.map(() => (random.chance(0.2) ? conflicts.free : 1 - conflicts.free)),
    );
    const feasible = scoreTogether(conflicts, sets).map(({ violation }) => !violation);
    expect(feasible).toEqual(sets.map((set) => passesCheck(graph, problem, set)));
    expect(new Set(feasible).size).toBe(2);
  });

  it('repairs any set', () => {
    checkMutation(repairAndGrow(conflicts), {
      representation: bits(graph.vertices),
      runs: 15,
      invariant: (set) => passesCheck(graph, problem, set),
    });
  });

  it.each([true, false])('reaches the optimum, with paper %s', async (paper) => {
    const { solution } = await solveExample(example, graph, {
      paper,
      options: { problem, population: paper ? 64 : 12 },
    });
    expect(allOptima(conflicts)).toContainEqual(solution);
  });
});

it('reads named edges, repeats and lone vertices', async () => {
  const files = { 'in.csv': 'Source;Target\nAda;Zoë\nZoë;Ada\nZoë;Bo\nCy;\n' };
  const { stdout } = await runExample(example, ['in.csv', '--problem', 'independent'], files);
  expect(stdout).toContain('An independent set with 3 of the 4 vertices:\nAda, Bo, Cy');
});

it.each([
  ['from,to\na,a', 'line 2: "a" is joined to itself'],
  ['from,to\na,b\n```', 'line 3: this is a Markdown fence'],
  ['from,to\n,b', 'line 2: from is empty'],
  [`from,to\n${Array.from({ length: 1001 }, (_, i) => `a${i},b${i}\n`).join('')}`, 'limit of 2000'],
])('refuses a bad file %#', (text, message) => {
  expect(() => readExample(example, text)).toThrow(message);
});
