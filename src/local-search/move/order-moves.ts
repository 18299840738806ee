import type { Mutation } from '../../core/operators';
import type { Random } from '../../core/random';
import { blockMoveMutation } from '../../mutation/permutation/block-move-mutation';
import { exchange } from '../../mutation/permutation/edits';
import { insertionMutation } from '../../mutation/permutation/insertion-mutation';
import { inversionMutation, invert } from '../../mutation/permutation/inversion-mutation';
import { swapMutation } from '../../mutation/permutation/swap-mutation';
import { swapped } from '../neighbourhood/pairs';
import {
  drawSpan,
  drawWhere,
  named,
  type Genes,
  type MoveContext,
  type SmallMove,
} from './small-move';

type Move = Mutation<Genes, MoveContext<Genes>>;

/** A copy in which the block `[start, end)` stands just before what was at position `to`. */
function moveBlock(order: Genes, start: number, end: number, to: number): Genes {
  const child = order.slice();
  if (to < start) exchange(child, to, start, start, end);
  else if (to > end) exchange(child, start, end, end, to);
  return child;
}

/** Applies a change to two positions that are usually near each other. */
const near =
  (change: (order: Genes, i: number, j: number, random: Random) => Genes): Move =>
  (order, { random }) => {
    const span = drawSpan(Math.ceil(order.length / 4), random);
    const i = random.int(order.length - span);
    return change(order, i, i + span, random);
  };

/** Two elements that are neighbours in the mate and not here: their positions here, the earlier one's first. */
function missingLink(
  order: Genes,
  { random, mate }: MoveContext<Genes>,
): [number, number] | undefined {
  const guide = mate?.();
  for (let tries = 0; guide && tries < 8; tries++) {
    const k = random.int(guide.length - 1);
    const from = order.indexOf(guide[k]);
    if (order[from + 1] !== guide[k + 1]) return [from, order.indexOf(guide[k + 1])];
  }
  return undefined;
}

const linkByInversion: Move = (order, context) => {
  const link = missingLink(order, context);
  if (!link) return order;
  const [i, j] = [Math.min(...link), Math.max(...link)];
  return context.random.int(2) ? invert(order, i + 1, j) : invert(order, i, j - 1);
};

const linkByBlock: Move = (order, context) => {
  const link = missingLink(order, context);
  if (!link) return order;
  const { random } = context;
  const [i, j] = link;
  if (random.int(2))
    return moveBlock(order, j, j + drawSpan((j < i ? i : order.length) - j, random), i + 1);
  return moveBlock(order, i + 1 - drawSpan(j < i ? i - j : i + 1, random), i + 1, j);
};

/** A block move that brings in two of the mate's links, the second mending a link that the first broke. */
const linkTwice: Move = (order, context) => {
  const link = missingLink(order, context);
  const guide = link && context.mate?.();
  if (!guide) return order;
  const [i, j] = link;
  const closes = context.random.int(2);
  const anchor = closes ? order[j - 1] : order[i + 1];
  const at = order.indexOf(guide[guide.indexOf(anchor) + (closes ? 1 : -1)]);
  const third = at < 0 ? order.length : closes ? at : at + 1;
  const cuts = [i + 1, j, third];
  // The blocks change places in the wanted way only if the cuts follow each other round the genome.
  if (+(cuts[0] < cuts[1]) + +(cuts[1] < cuts[2]) + +(cuts[2] < cuts[0]) !== 2) return order;
  const [start, middle, end] = cuts.sort((a, b) => a - b);
  return moveBlock(order, start, middle, end);
};

/** Applies a change to where an element stands in the mate, and where it stands here. */
const towardsMate =
  (change: (order: Genes, from: number, to: number) => Genes): Move =>
  (order, { random, mate }) => {
    const guide = mate?.() ?? order;
    const to = drawWhere(order.length, random, (i) => order[i] !== guide[i]);
    if (to < 0) return order;
    const from = drawWhere(
      order.length,
      random,
      (i) => order[i] === guide[to] && order[i] !== guide[i],
    );
    return from < 0 ? order : change(order, from, to);
  };

const shift = (order: Genes, from: number, to: number): Genes =>
  moveBlock(order, from, from + 1, from < to ? to + 1 : to);

/** The moves that reorder an array of at least two elements, with no mate. */
export const reorderings = (): SmallMove<Genes>[] =>
  named<Genes>({
    swap: swapMutation(),
    insertion: insertionMutation(),
    inversion: inversionMutation(),
  });

export function orderMoves(length: number): SmallMove<Genes>[] {
  if (length < 2) return [];
  if (length < 5) return reorderings();
  return reorderings().concat(
    named<Genes>({
      'block move': blockMoveMutation(),
      'short block move': (order, { random }) => {
        const size = 2 + random.int(2);
        const start = random.int(length - size + 1);
        return moveBlock(order, start, start + size, random.int(length + 1));
      },
      'near swap': near(swapped),
      'near insertion': near((order, i, j, random) =>
        random.int(2) ? shift(order, i, j) : shift(order, j, i),
      ),
      'link by inversion': linkByInversion,
      'link by block move': linkByBlock,
      'two links by block move': linkTwice,
      'recall by swap': towardsMate(swapped),
      'recall by insertion': towardsMate(shift),
    }),
  );
}
