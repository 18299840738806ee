/* Random trees. Room is always kept for the smallest way to fill every open place, so no attempt fails. */
import type { Random } from '../../core/random';
import { leastSize, leastSizeUnder, type Language, type Primitive } from './language';
import type { Room } from './shape';
import type { TreeNode } from './tree';

/** What to put at a place of this depth, given the size that the tree is sure to reach already. */
export type Growth = (depth: number, size: number) => 'call' | 'any' | 'end';

export const fullTo =
  (limit: number): Growth =>
  (depth) =>
    depth < limit ? 'call' : 'end';

/** Branches may end anywhere from the depth `least` on. */
export const grownTo =
  (limit: number, least = 0): Growth =>
  (depth) =>
    depth >= limit ? 'end' : depth < least ? 'call' : 'any';

export const sizedTo =
  (limit: number): Growth =>
  (_, size) =>
    size < limit ? 'call' : 'end';

/** Half full and half grown, to a depth from `min` to `max`. */
export function ramped(min: number, max: number, random: Random): Growth {
  const limit = random.between(min, max);
  return random.int(2) ? fullTo(limit) : grownTo(limit, min);
}

interface Place {
  readonly type: number;
  readonly depth: number;
  node: TreeNode;
  below: readonly Place[];
}

export const nodeOf = ({ name, constants }: Primitive, random: Random): TreeNode =>
  constants ? constants.create({ random }) : name;

function flatten(root: Place): TreeNode[] {
  const nodes: TreeNode[] = [];
  const stack = [root];
  for (let place; (place = stack.pop());) {
    nodes.push(place.node);
    for (let k = place.below.length - 1; k >= 0; k--) stack.push(place.below[k]);
  }
  return nodes;
}

/** A tree that fits the room, which must hold one. Places are filled in random order, so that a limit cramps no side. */
export function buildTree(
  language: Language,
  room: Room,
  growth: Growth,
  random: Random,
): TreeNode[] {
  const root: Place = { type: room.type, depth: 0, node: 0, below: [] };
  const open = [root];
  let size = leastSize(language, room.type, room.depth);
  while (open.length) {
    const at = random.int(open.length);
    const place = open[at];
    open[at] = open[open.length - 1];
    open.pop();
    const depthLeft = room.depth - place.depth;
    const least = leastSize(language, place.type, depthLeft);
    const wish = growth(place.depth, size);
    const spare = wish === 'end' ? 0 : room.size - size;
    const fitting = language.giving[place.type].filter(
      (primitive) => leastSizeUnder(language, primitive, depthLeft) <= least + spare,
    );
    const calls = wish === 'call' ? fitting.filter(({ takes }) => takes.length) : [];
    const chosen = random.pick(calls.length ? calls : fitting);
    size += leastSizeUnder(language, chosen, depthLeft) - least;
    place.node = nodeOf(chosen, random);
    place.below = chosen.takes.map((type) => ({
      type,
      depth: place.depth + 1,
      node: 0,
      below: [],
    }));
    open.push(...place.below);
  }
  return flatten(root);
}

export const wholeRoom = ({ maxDepth, maxSize }: Language): Room => ({
  type: 0,
  depth: maxDepth,
  size: maxSize,
});
