import {
  additiveEpsilon,
  constrainedPareto,
  createRandom,
  epsilonArchive,
  gridArchive,
  gridCrowding,
  paretoArchive,
  paretoTabuSearch,
  type Archive,
  type Population,
} from 'allele';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fitnessesOf, withFitnesses } from '../support/population';
import { genomesOf, minimizeAll, naiveFilter, pointSets, type Point } from './naive';

function fill(archive: Archive, points: readonly Point[], batch = 3) {
  const context = { goal: minimizeAll(points[0].length) };
  const all = withFitnesses(points);
  let members: Population<number, Point> = [];
  for (let i = 0; i < all.length; i += batch) {
    members = Object.freeze(archive(members, all.slice(i, i + batch), context));
  }
  return members;
}

describe('archives', () => {
  it.each([
    ['paretoArchive', paretoArchive()],
    ['a roomy gridArchive', gridArchive({ size: 99 })],
    ['a fine epsilonArchive', epsilonArchive({ epsilon: 0.5 })],
  ])('%s equals a naive filter', (_, archive) => {
    fc.assert(
      fc.property(pointSets(), fc.integer({ min: 1, max: 9 }), (points, batch) => {
        expect(genomesOf(fill(archive, points, batch))).toEqual(naiveFilter(points));
      }),
    );
  });

  it.each([paretoArchive(), gridArchive({ size: 5 }), epsilonArchive({ epsilon: 1 })])(
    'tidy any array, return the same one if unchanged, and respect violations (%#)',
    (archive) => {
      const context = { goal: minimizeAll(2) };
      const members = archive(
        withFitnesses([
          [4, 1],
          [5, 5],
          [1, 5],
        ]),
        [],
        context,
      );
      expect(fitnessesOf(members)).toEqual([
        [1, 5],
        [4, 1],
      ]);
      for (const held of [members, structuredClone(members)]) {
        expect(
          archive(
            held,
            withFitnesses([
              [1, 5],
              [6, 6],
              [0, NaN],
            ]),
            context,
          ),
        ).toBe(held);
      }
      const offered = [3, 0, 1].map((violation) => ({
        value: [-violation, 0] as const,
        violation,
      }));
      const goal = constrainedPareto(['minimize', 'minimize']);
      expect(genomesOf(archive([], withFitnesses(offered), { goal }))).toEqual([1]);
    },
  );

  it('epsilonArchive holds the non-dominated boxes, within ε of all', () => {
    fc.assert(
      fc.property(pointSets(fc.integer({ min: -9, max: 9 })), (points) => {
        const held = fitnessesOf(fill(epsilonArchive({ epsilon: 3 }), points));
        const boxOf = (point: Point) => point.map((x) => Math.floor(x / 3));
        const boxes = points.map(boxOf);
        expect(held.map(boxOf).sort()).toEqual(
          naiveFilter(boxes)
            .map((i) => boxes[i])
            .sort(),
        );
        expect(additiveEpsilon(held, points)).toBeLessThan(3);
      }),
    );
  });

  it('gridArchive stays within its size, keeps the ends and prefers empty cells', () => {
    const line = [0, 1, 2, 3, 100, 4, 50].map((x) => [x, 100 - x]);
    const held = fitnessesOf(fill(gridArchive({ size: 4, divisions: 5 }), line)).map(([x]) => x);
    expect(held).toEqual([0, expect.any(Number), 50, 100]);
  });

  it('gridCrowding counts each member in one cell', () => {
    fc.assert(
      fc.property(pointSets(), (points) => {
        const count = gridCrowding(withFitnesses(points), minimizeAll(points[0].length), {
          divisions: 2,
        });
        const cells = points.reduce((sum, point) => sum + 1 / count(point), 0);
        expect(cells).toBeCloseTo(Math.round(cells));
        expect(cells).toBeLessThan(2 ** points[0].length + 0.5);
        expect(count(points[0].map(() => 9))).toBe(0);
      }),
    );
  });
});

describe('paretoTabuSearch', () => {
  /** Plays the moves in order from (5, 5), beside a crowd of members, and returns where it ends. */
  function play(moves: [Point, added: string, removed: string][], tenure = 5) {
    const queue = moves.slice();
    const search = paretoTabuSearch<Point>({
      tenure,
      divisions: 2,
      move() {
        const next = queue.shift();
        return next && { genome: next[0], added: [next[1]], removed: [next[2]] };
      },
    });
    const members = [
      [5, 5],
      [4, 6],
      [3, 7],
      [20, -20],
    ].map((genome) => ({ genome, fitness: genome }));
    const work = search(members[0], members, { random: createRandom(1), goal: minimizeAll(2) });
    let turn = work.next();
    while (!turn.done) turn = work.next(turn.value);
    return turn.value;
  }

  it('takes a dominating move even if it is tabu', () => {
    const { member, archive } = play([
      [[5, 4], 'a', 'b'],
      [[5, 3], 'b', 'c'],
    ]);
    expect(member.genome).toEqual([5, 3]);
    expect(fitnessesOf(archive)).toEqual([
      [3, 7],
      [4, 6],
      [5, 3],
      [20, -20],
    ]);
  });

  it('takes a move to an emptier cell unless it is tabu', () => {
    const moves: Parameters<typeof play>[0] = [
      [[5, 4], 'a', 'b'],
      [[19, -19], 'b', 'c'],
    ];
    expect(play(moves).member.genome).toEqual([5, 4]);
    expect(play(moves, 0).member.genome).toEqual([19, -19]);
    expect(play([[[6, 4], 'a', 'b']]).member.genome).toEqual([5, 5]);
  });
});
