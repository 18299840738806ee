import type { Bounds } from '../../core/context';
import type { Mutation } from '../../core/operators';
import type { Random } from '../../core/random';
import { geneAt, toGeneBy, toPosition, widthOf } from '../../genome/genes';
import { otherItem, type ItemSet } from '../../genome/item-set';
import { drawNormals } from '../../random/normals';
import { indices } from '../../util/arrays';
import type { Vector } from '../../util/vectors';
import { swapped } from '../neighbourhood/pairs';
import { blockMoves, type GeneValues } from './block-moves';
import { transfers } from './share-moves';
import {
  drawSpan,
  drawWhere,
  named,
  replaced,
  type Genes,
  type MoveContext,
  type SmallMove,
} from './small-move';

type Move<G = Genes> = Mutation<G, MoveContext<G>>;

/** Exchanges two unequal genes, if each may take the other's value. */
function swapUnequal(allows: (i: number, value: unknown) => boolean): Move {
  return (genes, { random }) => {
    const i = random.int(genes.length);
    const j = drawWhere(
      genes.length,
      random,
      (k) => genes[k] !== genes[i] && allows(k, genes[i]) && allows(i, genes[k]),
    );
    return j < 0 ? genes : swapped(genes, i, j);
  };
}

/** Exchanges two genes so that one takes the value that it has in the mate, and the other does too if it can. */
function recallBySwap(allows: (i: number, value: unknown) => boolean): Move {
  return (genes, { random, mate }) => {
    const guide = mate?.() ?? genes;
    const i = guide === genes ? -1 : drawWhere(genes.length, random, (k) => genes[k] !== guide[k]);
    if (i < 0) return genes;
    const other = mate?.() ?? guide;
    const j = drawWhere(
      genes.length,
      random,
      (k) => genes[k] === guide[i] && genes[k] !== other[k] && allows(k, genes[i]),
    );
    return j < 0 ? genes : swapped(genes, i, j);
  };
}

/** All genes with one value take another, and those with the other take the first, as when two periods change places. */
function swapValues({ length, allows, draw }: GeneValues): Move {
  return (genes, { random }) => {
    const i = random.int(length);
    const [one, other] = [genes[i], draw(i, random)];
    return genes.map((gene, k) => {
      const value = gene === one ? other : gene === other ? one : gene;
      return value === gene || allows(k, value) ? value : gene;
    });
  };
}

const twice =
  <G>(move: Move<G>): Move<G> =>
  (genes, context) =>
    move(move(genes, context), context);

/**
 * The moves that suit any genes with few values.
 *
 * @param hasLabels - True if the values may stand for groups: there are more than two, and genes share them.
 */
function discreteMoves(values: GeneValues, change: Move, hasLabels: boolean): SmallMove<Genes>[] {
  const { length, allows } = values;
  const several = length > 1;
  return named<Genes>({
    change,
    'change two': several && twice(change),
    swap: several && swapUnequal(allows),

    'recall by swap': length > 4 && recallBySwap(allows),
    'copy a neighbour':
      length > 4 &&
      ((genes, { random }) => {
        const step = random.int(2) ? 1 : -1;
        const i = drawWhere(length, random, (k) => {
          const from = k + step;
          return from >= 0 && from < length && genes[k] !== genes[from] && allows(k, genes[from]);
        });
        return i < 0 ? genes : replaced(genes, i, genes[i + step]);
      }),
    'swap two values': hasLabels && length > 4 && swapValues(values),
  }).concat(blockMoves(values));
}

export function choiceMoves(sets: readonly ItemSet<unknown>[]): SmallMove<Genes>[] {
  const free = indices(sets.length).filter((i) => sets[i].items.length > 1);
  if (!free.length) return [];
  const change: Move = (genes, { random }) => {
    const i = random.pick(free);
    return replaced(genes, i, otherItem(sets[i], genes[i], random));
  };
  const values: GeneValues = {
    length: sets.length,
    allows: (i, value) => sets[i].places.has(value),
    draw: (i, random) => random.pick(sets[i].items),
  };
  return discreteMoves(
    values,
    change,
    sets.some(({ items }) => items.length > 2),
  );
}

function integerMoves(bounds: Bounds, free: readonly number[]): SmallMove<Vector>[] {
  const { min, max } = bounds;
  const widest = free.reduce((most, i) => Math.max(most, max[i] - min[i]), 0);
  const change: Move<Vector> = (genes, { random }) => {
    const i = random.pick(free);
    return replaced(
      genes,
      i,
      widest === 1 ? min[i] + max[i] - genes[i] : geneAt(random.float(), i, bounds),
    );
  };
  const creep =
    (far: boolean): Move<Vector> =>
    (genes, { random }) => {
      const i = random.pick(free);
      const up = genes[i] === min[i] || (genes[i] < max[i] && random.int(2) === 1);
      const step = far ? drawSpan(up ? max[i] - genes[i] : genes[i] - min[i], random) : 1;
      return replaced(genes, i, genes[i] + (up ? step : -step));
    };
  const values: GeneValues = {
    length: min.length,
    allows: (i, value) => (value as number) >= min[i] && (value as number) <= max[i],
    draw: (i, random) => geneAt(random.float(), i, bounds),
  };
  const general = discreteMoves(
    values,
    change as unknown as Move,
    widest > 1 && widest < min.length,
  ) as unknown as SmallMove<Vector>[];
  // Where few bits are set, a random flip would nearly always set another.
  const towards =
    (ends: Vector): Move<Vector> =>
    (genes, { random }) => {
      const i = drawWhere(genes.length, random, (k) => genes[k] !== ends[k]);
      return i < 0 ? genes : replaced(genes, i, ends[i]);
    };
  general.push(
    ...named({
      'to the least': free.length > 4 && towards(min),
      'to the most': free.length > 4 && towards(max),
    }),
  );
  if (widest === 1) return general;
  return [
    ...general,
    ...named({ step: widest <= 100 && creep(false) }),
    ...named({ creep: widest > 4 && creep(true) }, widest > 100 || undefined),
    ...(free.length > 1 ? transfers(bounds) : []),
  ];
}

function realMoves(bounds: Bounds, free: readonly number[]): SmallMove<Vector>[] {
  const moved = (genes: Vector, i: number, step: number, random: Random): number =>
    toGeneBy('clamp', toPosition(genes[i], bounds) + step, i, bounds, random);
  const nudge =
    (largest: number, range: number): Move<Vector> =>
    (genes, { random }) => {
      const i = random.pick(free);
      const step = (widthOf(i, bounds) * largest * random.normal()) / range ** random.float();
      return replaced(genes, i, moved(genes, i, step, random));
    };
  const several = free.length > 1;
  const coarse = named<Vector>({
    change(genes, { random }) {
      const i = random.pick(free);
      return replaced(genes, i, geneAt(random.float(), i, bounds));
    },
  });
  const fine = named<Vector>(
    {
      step: nudge(0.2, 10),
      'small step': nudge(0.02, 30),
      'tiny step': nudge(1e-3, 1e4),
      'step all':
        several &&
        ((genes, { random }) => {
          const scale = 0.05 / 1e3 ** random.float();
          return drawNormals(genes, random).map((z, i) =>
            moved(genes, i, z * scale * widthOf(i, bounds), random),
          );
        }),
      // The gap between two good genomes has the size and direction that the problem calls for.
      'step by difference'(genes, { random, mate }) {
        const [to, from] = mate ? [mate(), mate()] : [genes, genes];
        if (to === from) return genes;
        const factor = 1 / 30 ** random.float();
        const gap = (i: number): number => toPosition(to[i], bounds) - toPosition(from[i], bounds);
        return genes.map((_, i) => moved(genes, i, factor * gap(i), random));
      },
    },
    true,
  );
  return [
    ...coarse,
    ...fine,
    ...(several ? transfers(bounds).map((move) => ({ ...move, fine: true })) : []),
  ];
}

export function numberMoves(bounds: Bounds): SmallMove<Vector>[] {
  const free = indices(bounds.min.length).filter((i) => bounds.min[i] < bounds.max[i]);
  if (!free.length) return [];
  return bounds.integer ? integerMoves(bounds, free) : realMoves(bounds, free);
}
