/*
 * The library's one idea of equal genomes. Arrays and plain records are equal when their contents
 * are. A representation's item, like an instance of a class, equals only itself. `hashGenome` agrees.
 */
import { isList, isRecord } from '../util/records';
import { placeOfItem } from './user-items';

/** Deeper than this, a value is taken to refer to itself, which plain data does not. */
export const DEEPEST = 200;

function sameContents(a: object, b: object, depth: number): boolean {
  if (isList(a)) {
    if (!isList(b) || a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (!sameValue(a[i], b[i], depth)) return false;
    return true;
  }
  if (!isRecord(a) || !isRecord(b)) return false;
  const fields = Object.keys(a);
  return (
    fields.length === Object.keys(b).length &&
    fields.every((field) => Object.hasOwn(b, field) && sameValue(a[field], b[field], depth))
  );
}

function sameValue(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (placeOfItem(a) !== undefined || placeOfItem(b) !== undefined) return false;
  return depth < DEEPEST && sameContents(a, b, depth + 1);
}

export const sameGenome = (a: unknown, b: unknown): boolean => sameValue(a, b, 0);

/** {@link sameGenome} for one gene, in a loop over many. Here 0 equals -0. */
export const sameGene = (a: unknown, b: unknown): boolean =>
  a === b || (typeof a === 'object' ? sameGenome(a, b) : a !== a && b !== b);
