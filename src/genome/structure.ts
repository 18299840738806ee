/*
 * What the library knows of how its own representations are built. A search reads it to find small
 * moves, or to see a nested genome as a row of numbers.
 */
import type { Bounds, RandomContext } from '../core/context';
import type { Representation } from '../core/representation';
import type { ItemSet } from './item-set';
import type { Edge } from './tree';

export type AnyRepresentation = Representation<unknown>;
export type Fields = readonly (readonly [string, AnyRepresentation])[];

export type Structure = Shape & {
  /** The most genes in a genome, where its bounds do not say. */
  readonly genes?: number;
  /** The default of `uniqueFitness` in a search for a front: true if a few fitnesses are so easily had that they would take every place. */
  readonly prefersUniqueFitness?: boolean;
  /** Stands for a structure that holds the user's items, where plain data is needed. */
  readonly outline?: unknown;
};

type Shape =
  | { readonly kind: 'numbers'; readonly bounds: Bounds }
  | { readonly kind: 'choices'; readonly sets: readonly ItemSet<unknown>[] }
  /** The one gene of `array`. */
  | { readonly kind: 'scalar'; readonly array: AnyRepresentation }
  | { readonly kind: 'order'; readonly length: number }
  | {
      readonly kind: 'subset';
      readonly items: number | readonly unknown[];
      readonly minSize: number;
      readonly maxSize: number;
    }
  | { readonly kind: 'shares'; readonly bounds: Bounds }
  | { readonly kind: 'groups'; readonly length: number; readonly sizes?: readonly number[] }
  | { readonly kind: 'tree'; readonly vertices: number; readonly edges?: readonly Edge[] }
  | {
      readonly kind: 'list';
      readonly element: AnyRepresentation;
      /** If the rows of a matrix differ in the values that they allow: each row's own. `element` is then the first. */
      readonly rows?: readonly AnyRepresentation[];
      readonly minLength: number;
      readonly maxLength: number;
    }
  | { readonly kind: 'record'; readonly fields: Fields }
  /** A genome of another entry, which brings its own small moves and distance. */
  | {
      readonly kind: 'own';
      readonly moves: Readonly<Record<string, (genome: never, context: RandomContext) => unknown>>;
      readonly distance: (a: never, b: never) => number;
    }
  /** A record whose field `tag` names the branch that holds its other fields. */
  | { readonly kind: 'variants'; readonly tag: string; readonly branches: Fields };

/** By `validate`, so that a copy of a representation keeps its structure only if it keeps its rule. */
const known = new WeakMap<object, { readonly structure: Structure; readonly mutation: unknown }>();

export function withStructure<G>(
  structure: Structure,
  representation: NoInfer<Representation<G>>,
): Representation<G> {
  known.set(representation.validate, { structure, mutation: representation.mutation });
  return representation;
}

export const structureOf = (representation: { readonly validate: object }): Structure | undefined =>
  known.get(representation.validate)?.structure;

/** The structure, unless the user has put in a mutation of their own, which may keep a rule of its own. */
export function trustedStructure<G>(representation: Representation<G>): Structure | undefined {
  const entry = known.get(representation.validate);
  return entry && entry.mutation === representation.mutation ? entry.structure : undefined;
}

/** Forgets a representation's genome type, for code that goes by its structure. */
export const untyped = <G>(representation: Representation<G>): AnyRepresentation =>
  representation as unknown as AnyRepresentation;
