import { leastAt } from '../../util/arrays';
import { failAt, type Piece, type Rule } from './bnf';

/** Pieces in the shortest text of any one rule. Rules that each double the next would pass any memory. */
const MOST_PIECES = 10_000;

function checkReach(rules: readonly Rule[]): void {
  const reached = new Set([0]);
  for (const at of reached)
    for (const piece of rules[at].alternatives.flat())
      if (typeof piece === 'number') reached.add(piece);
  const stray = rules.find((_, at) => !reached.has(at));
  if (stray)
    failAt(stray.line, `${stray.name} cannot be reached from the first rule, ${rules[0].name}`);
}

/** For each rule, the alternative that ends in the fewest steps. */
export function shortestWays(rules: readonly Rule[]): number[] {
  checkReach(rules);
  const steps = rules.map(() => Infinity);
  const stepsOf = (pieces: readonly Piece[]): number =>
    pieces.reduce<number>((sum, piece) => sum + (typeof piece === 'number' ? steps[piece] : 1), 1);
  for (let changed = true; changed;) {
    changed = false;
    for (let at = rules.length - 1; at >= 0; at--) {
      const least = rules[at].alternatives.reduce(
        (most, pieces) => Math.min(most, stepsOf(pieces)),
        Infinity,
      );
      changed ||= least < steps[at];
      steps[at] = least;
    }
  }
  // The last such rule is the likeliest cause, since rules mostly refer to later ones.
  const at = steps.findLastIndex((count) => count > MOST_PIECES);
  if (at >= 0) {
    const problem =
      steps[at] < Infinity
        ? `takes over ${MOST_PIECES} steps at its shortest`
        : 'never ends in text';
    failAt(rules[at].line, `${rules[at].name} ${problem}`);
  }
  return rules.map(({ alternatives }) => leastAt(alternatives.map(stepsOf)));
}

/** Expands the leftmost name until none is left. Each choice takes a codon while they last. */
export function derive(
  rules: readonly Rule[],
  shortest: readonly number[],
  codons: readonly number[],
): string {
  const pending: Piece[] = [0];
  let text = '';
  for (let piece, used = 0; (piece = pending.pop()) !== undefined;) {
    if (typeof piece === 'string') text += piece;
    else {
      const { alternatives } = rules[piece];
      const isFree = alternatives.length > 1 && used < codons.length;
      const chosen = alternatives[isFree ? codons[used++] % alternatives.length : shortest[piece]];
      for (let k = chosen.length - 1; k >= 0; k--) pending.push(chosen[k]);
    }
  }
  return text;
}
