/*
 * Equal genomes have equal hashes, in every process. Tabu lists in stored checkpoints hold these
 * values, and `toggleHash` returns them, so those of numbers, strings and arrays must not change.
 */
import { hasIdentity, isList, isRecord } from '../util/records';
import { DEEPEST } from './equality';
import { declareItems, placeOfItem } from './user-items';

const SEED = 0x2545f491;
const TOO_DEEP = 'too deep';

let bits: DataView | undefined;
/** The hash of an object that equals only itself is fixed at first sight, since its fields may change. */
const fixedHashes = new WeakMap<object, number>();

/** While a {@link hasherFor} is at work: the place of each item of its representation. */
let ownPlaces: ReadonlyMap<unknown, number> | undefined;

export function mix(hash: number, word: number): number {
  const mixed = Math.imul(hash ^ word, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) ^ (mixed >>> 13);
}

function absorbPrimitive(hash: number, value: unknown): number {
  if (typeof value === 'number') {
    if (value === (value | 0)) return mix(hash, value);
    bits ??= new DataView(new ArrayBuffer(8));
    bits.setFloat64(0, value === value ? value : Infinity);
    return mix(mix(hash, bits.getInt32(0)), bits.getInt32(4));
  }
  const text = typeof value === 'function' ? value.name : String(value);
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return mix(hash, text.length);
}

/** Whatever an object holds, to a fixed depth since a user's objects may refer to each other. */
function absorbLoosely(hash: number, value: unknown, depth: number): number {
  if (typeof value !== 'object' || !value) return absorbPrimitive(hash, value);
  if (!depth) return hash;
  const isCollection = value instanceof Map || value instanceof Set;
  const parts: unknown[] = isCollection ? [...value.values()] : Object.values(value);
  for (const part of parts) hash = absorbLoosely(hash, part, depth - 1);
  return mix(hash, parts.length);
}

function fixedHash(value: object): number {
  let hash = ownPlaces?.get(value) ?? fixedHashes.get(value);
  if (hash === undefined) {
    const place = placeOfItem(value);
    hash = place === undefined ? absorbLoosely(SEED, value, 3) : absorbLoosely(place, value, 1);
    fixedHashes.set(value, hash);
  }
  return hash;
}

function absorbAll(hash: number, parts: ArrayLike<unknown>, depth: number, inner: boolean): number {
  if (depth >= DEEPEST) throw TOO_DEEP;
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    hash =
      typeof part === 'object' && part
        ? absorbObject(hash, part, depth + 1, inner)
        : absorbPrimitive(hash, part);
  }
  return mix(hash, parts.length);
}

/** @param inner - True within a record that is itself a part of the genome. */
function absorbObject(hash: number, value: object, depth: number, inner: boolean): number {
  if (placeOfItem(value) !== undefined) return mix(hash, fixedHash(value));
  if (isList(value)) return absorbAll(hash, value, depth, inner);
  if (!isRecord(value)) return mix(hash, fixedHash(value));
  const parts = Object.keys(value)
    .sort()
    .map((field) => value[field]);
  if (inner || !depth) return absorbAll(hash, parts, depth, inner);
  try {
    return absorbAll(hash, parts, depth, true);
  } catch (error) {
    if (error !== TOO_DEEP) throw error;
    // A record that leads into a cycle is a user's item that no representation declared.
    declareItems([value]);
    return mix(hash, fixedHash(value));
  }
}

/** A 32-bit hash of a genome, by the rule of `sameGenome`. */
export function hashGenome(genome: unknown): number {
  if (typeof genome !== 'object' || !genome) return absorbPrimitive(SEED, genome);
  try {
    return absorbObject(SEED, genome, 0, false);
  } catch (error) {
    if (error !== TOO_DEEP) throw error;
    return fixedHash(genome);
  }
}

/**
 * {@link hashGenome} for a search whose course depends on the hashes themselves. It knows an item by its
 * place among these `items`, and not by how or where the process first saw it, so a seed gives one result.
 */
export function hasherFor(items: readonly unknown[] = []): (genome: unknown) => number {
  if (!items.some(hasIdentity)) return hashGenome;
  const places = new Map(items.map((item, place) => [item, mix(SEED, place)]));
  return (genome) => {
    ownPlaces = places;
    try {
      return hashGenome(genome);
    } finally {
      ownPlaces = undefined;
    }
  };
}
