import type { Distance } from '../core/operators';
import { checkRepresentation, type Representation } from '../core/representation';
import { sameGene } from '../genome/equality';
import { geneCount } from '../genome/gene-count';
import { shareOf } from '../genome/genes';
import { decodeGroups } from '../genome/groups';
import { structureOf, untyped, type AnyRepresentation } from '../genome/structure';
import { edgeKey, type SpanningTree } from '../genome/tree';
import { placeOfItem } from '../genome/user-items';
import { hasIdentity, isList } from '../util/records';
import { sumOf, type Vector } from '../util/vectors';
import { brokenPairsDistance } from './broken-pairs-distance';
import { tally } from './shannon-entropy';

type Values = Readonly<Record<string, unknown>>;
type Genes = readonly unknown[];

function countWhere(length: number, test: (i: number) => boolean): number {
  let count = 0;
  for (let i = 0; i < length; i++) count += +test(i);
  return count;
}

/** For genomes of no known structure: the genes that differ, place by place. */
function differing(a: unknown, b: unknown, depth = 0): number {
  if (sameGene(a, b)) return 0;
  if (depth > 6 || !hasIdentity(a) || !hasIdentity(b) || placeOfItem(a) !== undefined) return 1;
  if (isList(a) && isList(b)) {
    let count = 0;
    for (let i = Math.max(a.length, b.length) - 1; i >= 0; i--)
      count += differing(a[i], b[i], depth + 1);
    return count || 1;
  }
  const keys = [...new Set([...Object.keys(a), ...Object.keys(b)])];
  return (
    sumOf(keys.map((key) => differing((a as Values)[key], (b as Values)[key], depth + 1))) || 1
  );
}

/** The members that must change group, at least, as seen from the groups of the first. */
function regrouped(a: Vector, b: Vector): number {
  const kept = decodeGroups(a).map((members) => {
    const counts = new Map<number, number>();
    for (const i of members) tally(counts, b[i]);
    return [...counts.values()].reduce((most, count) => Math.max(most, count));
  });
  return a.length - sumOf(kept);
}

function missing<T>(a: readonly T[], b: readonly T[]): number {
  const held = new Set(b);
  return Math.max(a.length, b.length) - countWhere(a.length, (i) => held.has(a[i]));
}

function distanceOf(representation: AnyRepresentation): Distance<never> {
  const structure = structureOf(representation);
  switch (structure?.kind) {
    case 'numbers':
    case 'shares': {
      const { bounds } = structure;
      if (bounds.integer) return differing;
      // Reals count as different in full once they are a tenth of their range apart.
      const gap = (x: number, y: number, i: number): number =>
        Math.min(1, 10 * Math.abs(shareOf(x, i, bounds) - shareOf(y, i, bounds)));
      return (a: Vector, b: Vector) => sumOf(a.map((x, i) => gap(x, b[i], i)));
    }
    case 'scalar': {
      const distance = distanceOf(structure.array) as Distance<Genes>;
      return (a, b) => distance([a], [b]);
    }
    case 'order': {
      const links = brokenPairsDistance({ cyclic: false });
      return (a: Genes, b: Genes) => Math.min(differing(a, b), Math.max(1, links(a, b)));
    }
    case 'subset':
      return missing;
    case 'groups':
      return (a, b) => Math.max(regrouped(a, b), regrouped(b, a));
    case 'tree':
      return (a: SpanningTree, b: SpanningTree) => missing(a.map(edgeKey), b.map(edgeKey));
    case 'list': {
      const distance = distanceOf(structure.element) as Distance<unknown>;
      return (a: Genes, b: Genes) => {
        const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
        return sumOf(
          longer.map((element, i) =>
            i < shorter.length ? distance(element, shorter[i]) : geneCount(element),
          ),
        );
      };
    }
    case 'record': {
      const parts = structure.fields.map(
        ([name, field]) => [name, distanceOf(field) as Distance<unknown>] as const,
      );
      return (a: Values, b: Values) =>
        sumOf(parts.map(([name, distance]) => distance(a[name], b[name])));
    }
    case 'own':
      return structure.distance;
    default:
      return differing;
  }
}

/**
 * A distance for any representation, nested ones too: roughly the number of genes that differ.
 *
 * Orders are as near as their positions or their neighbours make them, whichever is nearer. Subsets
 * and trees differ by their members, and groups whatever their labels. Reals that are under a tenth of
 * their range apart count in part. It need not obey the triangle inequality.
 *
 * Cost: O(n).
 *
 * @example
 * ```ts
 * import { bits, oneOf, record, structuralDistance } from 'allele';
 *
 * const distance = structuralDistance(record({ flags: bits(3), side: oneOf(['left', 'right']) }));
 * console.log(distance({ flags: [0, 0, 1], side: 'left' }, { flags: [1, 0, 1], side: 'right' })); // 2
 * ```
 * @category Distances
 */
export function structuralDistance<G>(representation: Representation<G>): Distance<G> {
  checkRepresentation('structuralDistance', representation);
  const distance = distanceOf(untyped(representation)) as Distance<G>;
  return (a, b) => distance(a, b);
}
