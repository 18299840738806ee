import type { Representation } from '../core/representation';
import { sumOf } from '../util/vectors';
import { trustedStructure, untyped, type AnyRepresentation } from './structure';

const productOf = (factors: readonly number[]): number => factors.reduce((a, b) => a * b, 1);

/** The ways to choose `count` of `total`. */
function choices(total: number, count: number): number {
  let ways = 1;
  for (let k = 1; k <= Math.min(count, total - count) && ways < Infinity; k++)
    ways = (ways * (total + 1 - k)) / k;
  return ways;
}

/** The sum of `term(from)` to `term(to)`. */
function sumOver(from: number, to: number, term: (k: number) => number): number {
  let sum = 0;
  for (let k = from; k <= to && sum <= Number.MAX_SAFE_INTEGER; k++) sum += term(k);
  return sum;
}

function countOf(representation: AnyRepresentation): number {
  const structure = trustedStructure(representation);
  switch (structure?.kind) {
    case 'numbers':
    case 'shares': {
      const { min, max, integer } = structure.bounds;
      return productOf(
        min.map((least, i) => (integer || least === max[i] ? max[i] - least + 1 : Infinity)),
      );
    }
    case 'choices':
      return productOf(structure.sets.map(({ items }) => items.length));
    case 'scalar':
      return countOf(structure.array);
    case 'order': {
      let orders = 1;
      for (let k = 2; k <= structure.length && orders < Infinity; k++) orders *= k;
      return orders;
    }
    case 'subset': {
      const { items, minSize, maxSize } = structure;
      const total = typeof items === 'number' ? items : items.length;
      return sumOver(minSize, maxSize, (size) => choices(total, size));
    }
    case 'groups':
      return (
        (structure.sizes?.length ?? 1 + (representation.bounds?.max[0] ?? 0)) ** structure.length
      );
    case 'tree':
      return Math.max(1, structure.vertices ** (structure.vertices - 2));
    case 'list': {
      const { element, rows, minLength, maxLength } = structure;
      if (rows) return productOf(rows.map(countOf));
      const count = countOf(element);
      return count === 1
        ? maxLength - minLength + 1
        : sumOver(minLength, maxLength, (length) => count ** length);
    }
    case 'record':
      return productOf(structure.fields.map(([, field]) => countOf(field)));
    case 'variants':
      return sumOf(structure.branches.map(([, branch]) => countOf(branch)));
    default:
      return Infinity;
  }
}

/**
 * An upper bound on the genomes of a representation, which is exact for most. It is Infinity if that is not known,
 * and above the greatest safe integer it says only that they are very many.
 */
export const mostGenomesIn = <G>(representation: Representation<G>): number =>
  countOf(untyped(representation));
