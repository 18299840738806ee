import type { Random } from '../../core/random';

/** A few different whole numbers below `bound`, ascending; all such sets are equally likely. */
export function drawCuts(bound: number, count: number, random: Random): number[] {
  const cuts: number[] = [];
  for (let drawn = 0; drawn < count; drawn++) {
    let cut = random.int(bound - drawn);
    let place = 0;
    for (; place < drawn && cuts[place] <= cut; place++) cut++;
    for (let i = drawn; i > place; i--) cuts[i] = cuts[i - 1];
    cuts[place] = cut;
  }
  return cuts;
}

/** {@link drawCuts} among the sets whose least and greatest are at most `span` apart. */
export function drawNearCuts(bound: number, count: number, span: number, random: Random): number[] {
  if (span >= bound - 1) return drawCuts(bound, count, random);
  // About one try in `count` succeeds, or more.
  for (;;) {
    const first = random.int(bound - count + 1);
    const rest = drawCuts(span, count - 1, random).map((offset) => first + 1 + offset);
    if (rest[count - 2] < bound) return [first, ...rest];
  }
}

/** Cuts at different edges of a tour. Cuts 0 and `length` are one edge, so they never come together. */
export function drawTourCuts(length: number, count: number, random: Random): number[] {
  for (;;) {
    const cuts = drawCuts(length + 1, count, random);
    if (cuts[count - 1] - cuts[0] < length) return cuts;
  }
}
