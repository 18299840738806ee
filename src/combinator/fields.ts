import { checkFunction, checkOneOf, refuse } from '../core/check';
import type { RandomContext } from '../core/context';
import type { Crossover, Mutation } from '../core/operators';
import type { Representation } from '../core/representation';
import { contextNarrower } from './part-context';

/**
 * A representation for each field of `G`.
 *
 * @category Representations
 */
export type RecordFields<G> = { readonly [K in keyof G]: Representation<G[K]> };

/**
 * What `record` makes: a representation that remembers those of its fields.
 *
 * @category Representations
 */
export interface RecordRepresentation<G> extends Representation<G> {
  /** The representation of each field. */
  readonly fields: RecordFields<G>;
}

/** One field of a record, with an operator that is given that field's context. */
export interface Field<G, O> {
  readonly name: keyof G;
  readonly representation: Representation<G[keyof G]>;
  readonly operator: O;
  readonly narrow: (context: RandomContext) => RandomContext;
}

export type MutatedField<G> = Field<G, Mutation<G[keyof G]>>;
export type CrossedField<G> = Field<G, Crossover<G[keyof G]>>;

export function fieldNames<G>(
  caller: string,
  record: Pick<RecordRepresentation<G>, 'fields'>,
): (keyof G & string)[] {
  if (!record?.fields) refuse(caller, 'the representation', 'the result of record({ … })', record);
  return Object.keys(record.fields) as (keyof G & string)[];
}

/** Checks a field's name and operator. The public signatures vouch for the operator's type. */
export function toField<G, O>(
  caller: string,
  record: Pick<RecordRepresentation<G>, 'fields'>,
  name: keyof G & string,
  operator: unknown,
): Field<G, O> {
  checkOneOf(caller, 'the field', name, fieldNames(caller, record));
  checkFunction(caller, `the operator of ${name}`, operator);
  const representation = record.fields[name as keyof G];
  const narrow = contextNarrower((genome: G) => genome[name]);
  return {
    name,
    representation,
    operator: operator as O,
    narrow: (context) => narrow(context, representation.bounds),
  };
}

/** Every field, with the operator given for it or else its own default. */
export function toFields<G, O>(
  caller: string,
  record: Pick<RecordRepresentation<G>, 'fields'>,
  kind: 'crossover' | 'mutation',
  operators: object,
): Field<G, O>[] {
  const names = fieldNames(caller, record);
  if (typeof operators !== 'object' || !operators) {
    refuse(caller, 'the operators', `an object with a ${kind} for each field to change`, operators);
  }
  const given = new Map(Object.entries(operators));
  for (const name of given.keys()) checkOneOf(caller, 'each field', name, names);
  return names.map((name) => {
    if (given.get(name) !== undefined) return toField(caller, record, name, given.get(name));
    // A default operator reads no population, so the field's bounds are all that it needs.
    const { bounds } = record.fields[name];
    const field = toField<G, O>(caller, record, name, record.fields[name][kind]);
    return { ...field, narrow: ({ random }) => ({ random, bounds }) };
  });
}
