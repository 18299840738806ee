import type { Mutation } from '../../core/operators';
import { compactLabels } from '../../genome/groups';
import type { Structure } from '../../genome/structure';
import { universeOf, type Subset } from '../../genome/subsets';
import { parentsOf, replaceEdges, type Edge, type SpanningTree } from '../../genome/tree';
import { subsetAddMutation } from '../../mutation/subset/subset-add-mutation';
import { subsetRemoveMutation } from '../../mutation/subset/subset-remove-mutation';
import { subsetReplaceMutation } from '../../mutation/subset/subset-replace-mutation';
import { edgeExchangeMutation } from '../../mutation/tree/edge-exchange-mutation';
import type { Vector } from '../../util/vectors';
import { swapped } from '../neighbourhood/pairs';
import {
  drawWhere,
  named,
  replaced,
  type Genes,
  type MoveContext,
  type SmallMove,
} from './small-move';

export function subsetMoves({
  items,
  minSize,
  maxSize,
}: Structure & { kind: 'subset' }): SmallMove<Genes>[] {
  const { positionsOf, subsetAt } = universeOf('smallMoves', items);
  const varies = minSize < maxSize;
  const recall =
    (drops: boolean): Mutation<Subset<unknown>, MoveContext<Subset<unknown>>> =>
    (members, { random, mate }) => {
      const guide = mate?.() ?? members;
      const joining = drawWhere(guide.length, random, (i) => !members.includes(guide[i]));
      if (joining < 0 || members.length === (drops ? 0 : maxSize)) return members;
      const leaving = drops
        ? drawWhere(members.length, random, (i) => !guide.includes(members[i]))
        : members.length;
      return leaving < 0
        ? members
        : subsetAt(positionsOf(replaced(members, leaving, guide[joining])));
    };
  return named<Subset<unknown>>({
    replace: subsetReplaceMutation({ items }),
    add: varies && subsetAddMutation({ items, maxSize }),
    remove: varies && subsetRemoveMutation({ minSize }),
    'recall by replacing': recall(true),
    'recall by adding': varies && recall(false),
  }) as unknown as SmallMove<Genes>[];
}

export function groupMoves(length: number, regroup: Mutation<Vector>): SmallMove<Vector>[] {
  const join = (labels: Vector, i: number, j: number): Vector =>
    j < 0 ? labels : compactLabels(replaced(labels, i, labels[j]));
  if (length < 2) return [];
  return named<Vector>({
    regroup,
    swap(labels, { random }) {
      const i = random.int(length);
      const j = drawWhere(length, random, (k) => labels[k] !== labels[i]);
      return j < 0 ? labels : compactLabels(swapped(labels, i, j));
    },
    join(labels, { random }) {
      const i = random.int(length);
      return join(
        labels,
        i,
        drawWhere(length, random, (k) => labels[k] !== labels[i]),
      );
    },
    recall(labels, { random, mate }) {
      const guide = mate?.() ?? labels;
      const i = random.int(length);
      return join(
        labels,
        i,
        drawWhere(length, random, (k) => guide[k] === guide[i] && labels[k] !== labels[i]),
      );
    },
  });
}

export function treeMoves({
  vertices,
  edges,
}: Structure & { kind: 'tree' }): SmallMove<SpanningTree>[] {
  if (vertices < 3) return [];
  return named<SpanningTree>({
    exchange: edgeExchangeMutation({ edges }),
    recall(tree, { random, mate }) {
      const guide = mate?.() ?? tree;
      const has = ([u, v]: Edge): boolean => tree.some((edge) => edge[0] === u && edge[1] === v);
      const joining = guide[drawWhere(guide.length, random, (i) => !has(guide[i]))];
      if (!joining) return tree;
      const parents = parentsOf('smallMoves', tree, joining[0]);
      const cycle: Edge[] = [];
      for (let at = joining[1]; parents[at] >= 0; at = parents[at]) cycle.push([at, parents[at]]);
      return replaceEdges(tree, [random.pick(cycle)], [joining]);
    },
  });
}
