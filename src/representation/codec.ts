import { checkFunction } from '../core/check';
import { checkRepresentation, type Representation } from '../core/representation';

/**
 * A representation of genomes `G` that stand for solutions `P`.
 *
 * @category Representations
 */
export interface Codec<G, P> extends Representation<G> {
  /** The solution (phenotype) that a genome stands for. */
  readonly decode: (genome: G) => P;
  /** Turns a function that scores solutions into one that scores genomes. */
  readonly scoring: <F>(score: (solution: P) => F) => (genome: G) => F;
}

/**
 * Pairs a representation with the function that decodes its genomes, so that the objective and the
 * result are both in your own terms.
 *
 * @example
 * ```ts
 * import { bits, codec, evolve } from 'allele';
 *
 * const words = ['one', 'three', 'eleven', 'twenty'];
 * const phrase = codec(bits(4), (genome) => words.filter((_, i) => genome[i]).join(' '));
 * const { best } = evolve({
 *   representation: phrase,
 *   minimize: phrase.scoring((text) => Math.abs(text.length - 9)),
 *   stop: { generations: 5 },
 * });
 * console.log(phrase.decode(best.genome));
 * ```
 * @category Representations
 */
export function codec<G, P>(
  representation: Representation<G>,
  decode: (genome: G) => P,
): Codec<G, P> {
  checkRepresentation('codec', representation);
  checkFunction('codec', 'decode', decode);
  return {
    ...representation,
    decode,
    scoring: (score) => {
      checkFunction('codec', 'the argument of scoring', score);
      return (genome) => score(decode(genome));
    },
  };
}
