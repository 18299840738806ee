/* Moves on a block of neighbouring genes. Rules on runs, as in a roster, forbid most changes of one gene alone. */
import type { Random } from '../../core/random';
import { indices } from '../../util/arrays';
import { drawSpan, named, type Genes, type SmallMove } from './small-move';

/** What the genes of a row may be. */
export interface GeneValues {
  readonly length: number;
  readonly allows: (i: number, value: unknown) => boolean;
  readonly draw: (i: number, random: Random) => unknown;
}

/** A longer block changes so much that it is hardly ever accepted. */
const LONGEST_BLOCK = 7;
const LONGEST_REDRAWN = 3;
/** A shorter row has no room for two blocks. */
const LEAST_LENGTH = 5;

/** The size of a block of 2 to `most` genes. Short ones are likelier. */
const drawSize = (most: number, random: Random): number => 1 + drawSpan(most - 1, random);

/** Each leaves a gene as it is if the gene does not allow its new value. */
export function blockMoves({ length, allows, draw }: GeneValues): SmallMove<Genes>[] {
  if (length < LEAST_LENGTH) return [];
  const longest = Math.min(LONGEST_BLOCK, length >> 1);
  // A long row is often a grid written row by row, or weeks written day by day. Its width is one of these.
  const periods = indices(1 + (length >> 1)).filter((width) => width > 1 && length % width === 0);

  function rewrite(genes: Genes, start: number, size: number, at: (i: number) => unknown): Genes {
    const child = genes.slice();
    for (let i = start; i < start + size; i++) {
      const value = at(i);
      if (allows(i, value)) child[i] = value;
    }
    return child;
  }

  function exchange(genes: Genes, first: number, second: number, size: number): Genes {
    const child = genes.slice();
    for (let i = first, j = second; i < first + size && j < length; i++, j++) {
      if (!allows(i, genes[j]) || !allows(j, genes[i])) continue;
      child[i] = genes[j];
      child[j] = genes[i];
    }
    return child;
  }

  return named<Genes>({
    'fill a block'(genes, { random }) {
      const size = drawSize(longest, random);
      const start = random.int(length - size + 1);
      const source = start + random.int(size);
      const value = random.int(2) ? genes[source] : draw(source, random);
      return rewrite(genes, start, size, () => value);
    },
    'redraw a block'(genes, { random }) {
      const size = drawSize(LONGEST_REDRAWN, random);
      return rewrite(genes, random.int(length - size + 1), size, (i) => draw(i, random));
    },
    'shift a block'(genes, { random }) {
      const size = drawSize(Math.min(LONGEST_BLOCK + 1, length), random);
      const start = random.int(length - size + 1);
      const step = random.int(2) ? 1 : size - 1;
      return rewrite(genes, start, size, (i) => genes[start + ((i - start + step) % size)]);
    },
    'recall a block'(genes, { random, mate }) {
      const guide = mate?.() ?? genes;
      // A whole row of such a grid, or any stretch.
      const period = periods.length > 0 && random.int(2) ? random.pick(periods) : 0;
      const size = period || drawSize(length >> 1, random);
      const start = period ? period * random.int(length / period) : random.int(length - size + 1);
      return rewrite(genes, start, size, (i) => guide[i]);
    },
    'swap near blocks'(genes, { random }) {
      const size = drawSpan(Math.min(LONGEST_REDRAWN, longest), random);
      const gap = size - 1 + drawSpan(length - 2 * size + 1, random);
      const first = random.int(length - gap - size + 1);
      return exchange(genes, first, first + gap, size);
    },
    'swap aligned blocks':
      periods.length > 0 &&
      ((genes, { random }) => {
        const period = random.pick(periods);
        const gap = period * (1 + random.int(length / period - 1));
        const first = random.int(length - gap);
        return exchange(genes, first, first + gap, drawSpan(Math.min(longest, period), random));
      }),
  });
}
