import type { Bounds } from '../../core/context';
import type { Mutation } from '../../core/operators';
import type { Random } from '../../core/random';
import type { Vector } from '../../util/vectors';
import {
  drawSpan,
  drawWhere,
  named,
  replaced,
  type MoveContext,
  type SmallMove,
} from './small-move';

type Move = Mutation<Vector, MoveContext<Vector>>;

/** A copy with up to `amount` moved from one gene to another, as far as the bounds allow. */
function transfer(
  genes: Vector,
  from: number,
  to: number,
  amount: number,
  { min, max }: Bounds,
): Vector {
  if (from < 0 || to < 0 || from === to) return genes;
  const moved = Math.min(amount, genes[from] - min[from], max[to] - genes[to]);
  const child = replaced(genes, from, Math.max(min[from], genes[from] - moved));
  child[to] = Math.min(max[to], genes[to] + moved);
  return child;
}

/** The moves that take from one gene what they give to another. */
export function transfers(bounds: Bounds): SmallMove<Vector>[] {
  const { min, max, integer } = bounds;
  const { length } = min;
  const by =
    (amountOf: (most: number, random: Random) => number, beside = false): Move =>
    (genes, { random }) => {
      const from = drawWhere(length, random, (i) => genes[i] > min[i]);
      const to = beside
        ? from + (random.int(2) ? 1 : -1)
        : drawWhere(length, random, (i) => i !== from && genes[i] < max[i]);
      if (from < 0 || to < 0 || to >= length) return genes;
      return transfer(
        genes,
        from,
        to,
        amountOf(Math.min(genes[from] - min[from], max[to] - genes[to]), random),
        bounds,
      );
    };
  const some = integer
    ? drawSpan
    : (most: number, random: Random): number => most / 1e4 ** random.float();
  const isFine = !integer || max.some((limit, i) => limit - min[i] > 1000) || undefined;
  return [
    ...named(
      { transfer: by(some), 'transfer to a neighbour': length > 4 && by(some, true) },
      isFine,
    ),
    ...named({ 'transfer all': by((most) => most), 'transfer one': !isFine && by(() => 1) }),
  ];
}

export function shareMoves(bounds: Bounds): SmallMove<Vector>[] {
  const { length } = bounds.min;
  if (length < 2) return [];
  const swap: Move = (genes, { random }) => {
    const i = random.int(length);
    const j = drawWhere(length, random, (k) => genes[k] < genes[i]);
    return transfer(genes, i, j, genes[i] - genes[j], bounds);
  };
  const recall: Move = (genes, { random, mate }) => {
    const guide = mate?.() ?? genes;
    const from = drawWhere(length, random, (i) => genes[i] > guide[i]);
    const to = drawWhere(length, random, (i) => genes[i] < guide[i]);
    return transfer(
      genes,
      from,
      to,
      random.int(2) ? genes[from] - guide[from] : guide[to] - genes[to],
      bounds,
    );
  };
  return [
    ...transfers(bounds),
    ...named({ swap }),
    ...named({ recall }, !bounds.integer || undefined),
  ];
}
