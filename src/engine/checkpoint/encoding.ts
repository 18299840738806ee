/*
 * Plain data as JSON, with nothing lost. What JSON lacks becomes `{ "$": kind, "v": contents }`.
 * Objects are numbered as they are first met, after the `known` ones; a later mention is a `ref`.
 * Stored checkpoints depend on all of this: add kinds, but change none.
 */
import { refuse } from '../../core/check';
import { hasIdentity, isRecord } from '../../util/records';
import { checkDepth } from './json-text';

type Tagged = { readonly $: string; readonly v: unknown };

const tag = (kind: string, contents?: unknown): Tagged => ({ $: kind, v: contents });

const typedArrayKinds = /^(?:Int|Uint|Float|BigInt|BigUint)\d+(?:Clamped)?Array$/;

function encodePrimitive(caller: string, value: unknown): unknown {
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return tag('number', '-0');
    return Number.isFinite(value) ? value : tag('number', `${value}`);
  }
  if (typeof value === 'bigint') return tag('bigint', `${value}`);
  if (typeof value === 'symbol') refuse(caller, 'every value', 'plain data', value);
  return value === undefined ? tag('undefined') : value;
}

const isPlain = (value: unknown): boolean =>
  typeof value === 'number'
    ? Number.isFinite(value) && !Object.is(value, -0)
    : typeof value === 'string' || typeof value === 'boolean' || value === null;

/**
 * True if JSON keeps every element as it is. Such an array, as most genomes are, is never copied. A loop
 * that indexed arrays of all kinds would make V8 box their numbers, which triples a population's size.
 */
const isPlainList = (values: readonly unknown[]): boolean =>
  values.every(isPlain) && !values.includes(undefined);

/** A value that `JSON.stringify` keeps whole. The `known` objects are written as references. */
export function encode(caller: string, root: unknown, known: readonly unknown[] = []): unknown {
  const ids = new Map(known.map((item, id) => [item, id]));
  let next = known.length;
  let depth = 0;
  const list = (values: Iterable<unknown>): unknown[] => Array.from(values, visit);
  function visit(value: unknown): unknown {
    if (!hasIdentity(value)) return encodePrimitive(caller, value);
    if (ids.has(value)) return tag('ref', ids.get(value));
    ids.set(value, next++);
    checkDepth(caller, ++depth);
    const encoded = contents(value);
    depth--;
    return encoded;
  }
  function contents(value: object): unknown {
    if (Array.isArray(value)) return isPlainList(value) ? value : list(value);
    const kind = Object.prototype.toString.call(value).slice(8, -1);
    if (kind === 'Set' || typedArrayKinds.test(kind)) return tag(kind, list(value as Set<unknown>));
    if (kind === 'Map') return tag(kind, list([...(value as Map<unknown, unknown>)].flat()));
    if (kind === 'Date') return tag(kind, visit(+value));
    if (!isRecord(value)) {
      refuse(caller, 'every value', 'plain data', `an instance of ${value.constructor?.name}`);
    }
    const fields = Object.fromEntries(
      Object.entries(value).map(([key, part]) => [key, visit(part)]),
    );
    return '$' in fields ? tag('record', fields) : fields;
  }
  return visit(root);
}

/** The inverse of {@link encode}, given the same number of `known` objects. */
export function decode(caller: string, root: unknown, known: readonly unknown[] = []): unknown {
  const objects = [...known];
  const met = <T>(object: T): T => (objects.push(object), object);
  function record(fields: object): object {
    const copy = met({});
    for (const [key, part] of Object.entries(fields)) {
      // Assignment would take a key named __proto__ for the prototype.
      const field = { value: visit(part), enumerable: true, writable: true, configurable: true };
      Object.defineProperty(copy, key, field);
    }
    return copy;
  }
  function tagged({ $: kind, v }: Tagged): unknown {
    const parts = v as unknown[];
    if (kind === 'ref') return objects[v as number];
    if (kind === 'number') return Number(v);
    if (kind === 'bigint') return BigInt(v as string);
    if (kind === 'undefined') return undefined;
    if (kind === 'record') return record(v as object);
    if (kind === 'Date') return met(new Date(visit(v) as number));
    if (kind === 'Set')
      return parts.reduce<Set<unknown>>((set, part) => set.add(visit(part)), met(new Set()));
    if (kind === 'Map') {
      const map = met(new Map());
      for (let i = 0; i < parts.length; i += 2) map.set(visit(parts[i]), visit(parts[i + 1]));
      return map;
    }
    if (!typedArrayKinds.test(kind)) refuse(caller, 'each kind of value', 'a known one', kind);
    return met(globalThis[kind as 'Float64Array'].from(parts, (part) => visit(part) as number));
  }
  function visit(value: unknown): unknown {
    if (!hasIdentity(value)) return value;
    if (!Array.isArray(value)) return '$' in value ? tagged(value as Tagged) : record(value);
    if (!value.some(hasIdentity)) return met(value);
    const array = met<unknown[]>([]);
    for (const part of value) array.push(visit(part));
    return array;
  }
  return visit(root);
}
