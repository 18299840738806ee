import type { Bounds } from '../core/context';
import type { Random } from '../core/random';
import type { Representation } from '../core/representation';
import { tabulateReals } from '../util/arrays';
import { sumOf, type Vector } from '../util/vectors';
import { trustedStructure, untyped, type AnyRepresentation } from './structure';

/** The most steps for an exact count. A space that needs more gets a loose bound. */
const MOST_WORK = 100_000;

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

/** The ways to spread `total` over places that hold up to `most` each. `ways` gives those of taking `k` of `n` for one place. */
function spreads(total: number, most: Vector, ways: (n: number, k: number) => number): number {
  let counts = tabulateReals(total + 1, (n) => +!n);
  for (const limit of most) {
    const before = counts;
    counts = before.map((_, n) =>
      sumOver(0, Math.min(n, limit), (k) => before[n - k] && before[n - k] * ways(n, k)),
    );
  }
  return counts[total];
}

/** The ways to split the members into at most so many groups that have no names (a sum of Stirling numbers). */
function partitions(members: number, groups: number): number {
  let counts = tabulateReals(groups + 1, (k) => +!k);
  for (let n = 0; n < members; n++)
    counts = counts.map((count, k, before) => (k ? k * count + before[k - 1] : 0));
  return sumOf(counts);
}

/** The distinct orders of some items, which may repeat. */
function orders(items: readonly unknown[]): number {
  const copies = new Map<unknown, number>();
  let count = 1;
  for (let i = 0; i < items.length && count <= Number.MAX_SAFE_INTEGER; i++) {
    const copy = (copies.get(items[i]) ?? 0) + 1;
    copies.set(items[i], copy);
    count = (count * (i + 1)) / copy;
  }
  return count;
}

const valueCounts = ({ min, max, integer }: Bounds): number[] =>
  min.map((least, i) => (integer || least === max[i] ? max[i] - least + 1 : Infinity));

/** A genome, for what all have in common and the structure does not say. */
const sampleOf = (representation: AnyRepresentation, random: Random): readonly unknown[] =>
  representation.create({ random }) as readonly unknown[];

function countOf(representation: AnyRepresentation, random: Random): number {
  const inner = (part: AnyRepresentation): number => countOf(part, random);
  const structure = trustedStructure(representation);
  switch (structure?.kind) {
    case 'numbers':
      return productOf(valueCounts(structure.bounds));
    case 'shares': {
      const { bounds } = structure;
      const counts = valueCounts(bounds);
      const free = sumOf(sampleOf(representation, random) as Vector) - sumOf(bounds.min);
      if (!bounds.integer) return productOf(counts);
      const { length } = counts;
      if (free * free * length > MOST_WORK)
        return Math.min(productOf(counts), choices(free + length - 1, length - 1));
      return spreads(
        free,
        counts.map((count) => count - 1),
        () => 1,
      );
    }
    case 'choices':
      return productOf(structure.sets.map(({ items }) => items.length));
    case 'scalar':
      return inner(structure.array);
    case 'order':
      return orders(sampleOf(representation, random));
    case 'subset': {
      const { items, minSize, maxSize } = structure;
      const total = typeof items === 'number' ? items : items.length;
      return sumOver(minSize, maxSize, (size) => choices(total, size));
    }
    case 'groups': {
      const { length, sizes } = structure;
      const groups = sizes?.length ?? 1 + (representation.bounds?.max[0] ?? 0);
      if (sizes && sumOf(sizes) === length) return orders(sampleOf(representation, random));
      if (length * length * groups > MOST_WORK) return groups ** length;
      return sizes ? spreads(length, sizes, choices) : partitions(length, groups);
    }
    case 'tree': {
      const { vertices, edges } = structure;
      const all = Math.max(1, vertices ** (vertices - 2));
      return edges ? Math.min(all, choices(edges.length, vertices - 1)) : all;
    }
    case 'list': {
      const { element, rows, minLength, maxLength } = structure;
      if (rows) return productOf(rows.map(inner));
      const count = inner(element);
      return count === 1
        ? maxLength - minLength + 1
        : sumOver(minLength, maxLength, (length) => count ** length);
    }
    case 'record':
      return productOf(structure.fields.map(([, field]) => inner(field)));
    case 'variants':
      return sumOf(structure.branches.map(([, branch]) => inner(branch)));
    default:
      return Infinity;
  }
}

/**
 * An upper bound on the genomes that a representation's own operators make, which is exact for most. It is Infinity if that is not known,
 * and above the greatest safe integer it says only that they are very many.
 */
export const mostGenomesIn = <G>(representation: Representation<G>, random: Random): number =>
  countOf(untyped(representation), random);
