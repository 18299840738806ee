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
