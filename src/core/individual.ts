/**
 * A genome with its fitness, in the user's own units.
 *
 * @category Core
 */
export interface Individual<G, F = number> {
  readonly genome: G;
  readonly fitness: F;
}

/**
 * The members of one generation.
 *
 * @category Core
 */
export type Population<G, F = number> = readonly Individual<G, F>[];

/** Any value can be a genome, `null` and `undefined` too, so this asks for the field. */
export const isIndividual = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && 'genome' in value;
