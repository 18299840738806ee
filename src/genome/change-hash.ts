/*
 * A hash that is a sum over a genome's genes, so that a small change costs little: a part that a
 * child shares with its parent is not looked into. It agrees with `sameGenome`, as `hashGenome` does.
 */
import { isRecord } from '../util/records';
import { hasherFor, mix } from './hash';
import { placeOfItem } from './user-items';

export interface ChangeHasher {
  hash(genome: unknown): number;
  /** The hash of `child`, from that of `parent`. */
  rehash(parent: unknown, parentHash: number, child: unknown): number;
}

/** Parts below this depth are hashed whole, since a user's objects may refer to each other. */
const DEEPEST_SUM = 3;

type Parts = Readonly<Record<string, unknown>>;

/** @param items - Those of the representation. */
export function changeHasher(items?: readonly unknown[]): ChangeHasher {
  const hashWhole = hasherFor(items);
  const isOpen = (value: unknown, depth: number): value is object =>
    typeof value === 'object' && !!value && depth < DEEPEST_SUM && placeOfItem(value) === undefined;

  /** @param path - A hash of where the value stands in the genome. */
  function sum(value: unknown, path: number, depth: number): number {
    if (typeof value === 'number' && value === (value | 0)) return mix(path, value);
    const opens = isOpen(value, depth);
    let total = 0;
    if (opens && Array.isArray(value)) {
      total = mix(~path, value.length);
      for (let i = 0; i < value.length; i++)
        total = (total + sum(value[i], mix(path, i), depth + 1)) | 0;
    } else if (opens && isRecord(value)) {
      for (const field of Object.keys(value))
        total = (total + sum(value[field], mix(path, hashWhole(field)), depth + 1)) | 0;
    } else total = mix(path, hashWhole(value));
    return total;
  }

  function change(from: unknown, to: unknown, path: number, depth: number): number {
    let total = 0;
    if (isOpen(from, depth) && isOpen(to, depth)) {
      if (Array.isArray(from) && Array.isArray(to) && from.length === to.length) {
        for (let i = 0; i < to.length; i++)
          if (from[i] !== to[i])
            total = (total + change(from[i], to[i], mix(path, i), depth + 1)) | 0;
        return total;
      }
      if (isRecord(from) && isRecord(to) && haveSameFields(from, to)) {
        for (const field of Object.keys(to)) {
          if (from[field] === to[field]) continue;
          const inner = mix(path, hashWhole(field));
          total = (total + change(from[field], to[field], inner, depth + 1)) | 0;
        }
        return total;
      }
    }
    return (sum(to, path, depth) - sum(from, path, depth)) | 0;
  }

  return {
    hash: (genome) => sum(genome, 1, 0),
    rehash: (parent, parentHash, child) =>
      parent === child ? parentHash : (parentHash + change(parent, child, 1, 0)) | 0,
  };
}

function haveSameFields(a: Parts, b: Parts): boolean {
  const [these, those] = [Object.keys(a), Object.keys(b)];
  return these.length === those.length && these.every((field, i) => field === those[i]);
}
