import type { Random } from '../core/random';
import { indices, tabulateReals } from '../util/arrays';
import { sumOf } from '../util/vectors';

/** `count` numbers of at least 0 that add up to `amount`; all such lists are equally likely. */
function drawComposition(amount: number, count: number, whole: boolean, random: Random): number[] {
  // Stars and bars: whole cuts take up a place each, so that several can fall between two units.
  const width = +whole;
  const cuts = whole
    ? random.sample(amount + count - 1, count - 1)
    : tabulateReals(count - 1, () => amount * random.float());
  cuts.sort((a, b) => a - b).push(amount + width * (count - 1));
  return cuts.map((cut, i) => (i ? cut - cuts[i - 1] - width : cut));
}

/**
 * Shares `amount` at random among places with the given room, which is enough in all. Every sharing
 * is possible, and all are equally likely when no place can overflow.
 */
export function drawShares(
  amount: number,
  room: readonly number[],
  whole: boolean,
  random: Random,
): number[] {
  const total = sumOf(room);
  // Beyond half full, sharing out the gaps instead overflows less.
  if (amount > total / 2) {
    const gaps = drawShares(Math.max(total - amount, 0), room, whole, random);
    return gaps.map((gap, i) => room[i] - gap);
  }
  const shares = room.map(() => 0);
  const open = random.shuffle(indices(room.length).filter((i) => room[i] > 0));
  if (!open.length) return shares;
  let overflow = 0;
  drawComposition(amount, open.length, whole, random).forEach((share, k) => {
    shares[open[k]] = Math.min(share, room[open[k]]);
    overflow += share - shares[open[k]];
  });
  for (const i of open) {
    const extra = Math.min(overflow, room[i] - shares[i]);
    shares[i] += extra;
    overflow -= extra;
  }
  return shares;
}
