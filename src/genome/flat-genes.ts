/*
 * A genome of numbers and choices, however nested, seen as one row of numbers. A choice is the place
 * of its item.
 */
import type { Bounds } from '../core/context';
import { checkRepresentation, type Representation } from '../core/representation';
import { tabulate } from '../util/arrays';
import { boxOf } from './box';
import type { ItemSet } from './item-set';
import {
  structureOf,
  untyped,
  type AnyRepresentation,
  type Fields,
  type Structure,
} from './structure';

/** One number of the row. */
export interface Gene {
  /** Its range is entry `at` of these. */
  readonly bounds: Bounds;
  readonly at: number;
  /** False for a choice, whose values have no order. */
  readonly ordered: boolean;
}

export interface FlatGenes<G> {
  readonly genes: readonly Gene[];
  /** A gene of a branch that the genome does not have is NaN. */
  readonly toRow: (genome: G) => number[];
  readonly toGenome: (row: readonly number[]) => G;
}

/** Reads and writes one part of a genome at its own places in the row. */
interface Part {
  write(value: unknown, row: number[]): void;
  read(row: readonly number[]): unknown;
}

type Values = Readonly<Record<string, unknown>>;
type ReadStructure = (representation: AnyRepresentation) => Structure | undefined;

/** How many values a gene takes; Infinity for a real. */
export const valueCount = ({ bounds: { min, max, integer }, at }: Gene): number =>
  integer || min[at] === max[at] ? max[at] - min[at] + 1 : Infinity;

function arrayPart(
  bounds: Bounds,
  sets: readonly ItemSet<unknown>[] | undefined,
  genes: Gene[],
): Part {
  const first = genes.length;
  const { length } = bounds.min;
  for (let at = 0; at < length; at++) genes.push({ bounds, at, ordered: !sets });
  return {
    write(value, row) {
      const array = value as readonly number[];
      for (let i = 0; i < length; i++)
        row[first + i] = sets ? (sets[i].places.get(array[i]) ?? 0) : array[i];
    },
    read: (row) =>
      sets ? sets.map(({ items }, i) => items[row[first + i]]) : row.slice(first, first + length),
  };
}

const choiceBounds = (counts: readonly number[]): Bounds => ({
  min: counts.map(() => 0),
  max: counts.map((count) => count - 1),
  integer: true,
});

function recordPart(names: readonly string[], parts: readonly Part[]): Part {
  // Copying a template keeps a field named __proto__ a field.
  const template = Object.fromEntries(names.map((name) => [name, undefined as unknown]));
  return {
    write: (value, row) => parts.forEach((part, i) => part.write((value as Values)[names[i]], row)),
    read(row) {
      const genome = { ...template };
      for (let i = 0; i < parts.length; i++) genome[names[i]] = parts[i].read(row);
      return genome;
    },
  };
}

/** A field that several branches share has one place in the row. */
function variantsPart(
  tag: string,
  branches: Fields,
  genes: Gene[],
  readStructure: ReadStructure,
): Part | undefined {
  const place = genes.push({ bounds: choiceBounds([branches.length]), at: 0, ordered: false }) - 1;
  const made: { name: string; field: AnyRepresentation; part: Part | undefined }[] = [];
  const records: Part[] = [];
  for (const [label, branch] of branches) {
    const { fields } = structureOf(branch) as Structure & { kind: 'record' };
    const parts = fields.map(([name, field]): Part | undefined => {
      if (name === tag) return { write: () => undefined, read: () => label };
      const shared = made.find((other) => other.name === name && other.field === field);
      return (
        shared ?? made[made.push({ name, field, part: partOf(field, genes, readStructure) }) - 1]
      ).part;
    });
    if (parts.includes(undefined)) return undefined;
    records.push(
      recordPart(
        fields.map(([name]) => name),
        parts as Part[],
      ),
    );
  }
  return {
    write(value, row) {
      row[place] = branches.findIndex(([label]) => label === (value as Values)[tag]);
      records[row[place]].write(value, row);
    },
    read: (row) => records[row[place]].read(row),
  };
}

function partOf(
  representation: AnyRepresentation,
  genes: Gene[],
  readStructure: ReadStructure,
): Part | undefined {
  const structure = readStructure(representation);
  const partsOf = (all: readonly AnyRepresentation[]): Part[] | undefined => {
    const parts = all.map((each) => partOf(each, genes, readStructure));
    return parts.includes(undefined) ? undefined : (parts as Part[]);
  };
  switch (structure?.kind) {
    case 'numbers':
      return arrayPart(structure.bounds, undefined, genes);
    case 'choices':
      return arrayPart(
        choiceBounds(structure.sets.map(({ items }) => items.length)),
        structure.sets,
        genes,
      );
    case 'scalar': {
      const array = partOf(structure.array, genes, readStructure) as Part;
      return {
        write: (value, row) => array.write([value], row),
        read: (row) => (array.read(row) as unknown[])[0],
      };
    }
    case 'record': {
      const parts = partsOf(structure.fields.map(([, field]) => field));
      return (
        parts &&
        recordPart(
          structure.fields.map(([name]) => name),
          parts,
        )
      );
    }
    case 'variants':
      return variantsPart(structure.tag, structure.branches, genes, readStructure);
    case 'list': {
      const { element, rows, minLength, maxLength } = structure;
      const parts =
        minLength === maxLength ? partsOf(rows ?? tabulate(minLength, () => element)) : undefined;
      return (
        parts && {
          write: (value, row) =>
            parts.forEach((part, i) => part.write((value as unknown[])[i], row)),
          read: (row) => parts.map((part) => part.read(row)),
        }
      );
    }
    default:
      return undefined;
  }
}

/**
 * A representation's genes as a row; undefined if they are bound by a rule, as in a permutation.
 *
 * @param readStructure - With `trustedStructure`, also undefined if any part has a mutation of the user's.
 */
export function flatGenes<G>(
  representation: Representation<G>,
  readStructure: ReadStructure = structureOf,
): FlatGenes<G> | undefined {
  const genes: Gene[] = [];
  const part = partOf(untyped(representation), genes, readStructure);
  if (!part) return undefined;
  const blank = genes.map(() => NaN);
  return {
    genes,
    toRow(genome) {
      const row = blank.slice();
      part.write(genome, row);
      return row;
    },
    toGenome: (row) => part.read(row) as G,
  };
}

/** {@link flatGenes} for a part that needs them. A user's own array of bounded numbers will do too. */
export function flatGenesOf<G>(caller: string, representation: Representation<G>): FlatGenes<G> {
  checkRepresentation(caller, representation);
  const flat = flatGenes(representation);
  if (flat) return flat;
  const bounds = boxOf(caller, representation as unknown as Representation<readonly number[]>);
  return flatGenes(representation, () => ({ kind: 'numbers', bounds })) as FlatGenes<G>;
}
