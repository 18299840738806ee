import { checkOptions, refuse } from '../../core/check';
import { checkGenomeLength } from '../../core/limits';
import type { Representation } from '../../core/representation';
import { onePointCrossover } from '../../crossover/sequence/one-point-crossover';
import { randomResetMutation } from '../../mutation/numeric/random-reset-mutation';
import { integers } from '../../representation/integers';
import { decodeText } from '../../util/decode-text';
import { parseBnf } from './bnf';
import { derive, shortestWays } from './derive';

/**
 * Options of {@link grammar}.
 *
 * @category Grammars
 */
export interface GrammarOptions {
  /** The whole numbers in a genome, and so the most choices in a text. Default: 100. */
  readonly length?: number;
}

/**
 * Lists of whole numbers that stand for the texts of a grammar.
 *
 * @category Grammars
 */
export interface GrammarRepresentation extends Representation<readonly number[]> {
  /** The text that some whole numbers of at least 0 stand for. The list may have any length. */
  readonly decode: (codons: readonly number[]) => string;
}

/** Far above any rule's number of alternatives, so that each is about as likely as the next. */
const GREATEST_CODON = 2 ** 24 - 1;
/** Most texts use only the first few codons, which a rate of one in the length would seldom touch. */
const RESET_RATE = 0.08;

/**
 * Grammatical evolution (GE): a list of whole numbers chooses a text of a grammar in Backus-Naur form (BNF).
 * Defaults: {@link onePointCrossover}, and {@link randomResetMutation} of 8% of the numbers.
 *
 * Starting from the first rule, the leftmost name is replaced by one of its alternatives: the next number,
 * modulo their count. When the numbers run out, every open name ends in its shortest way, so every genome
 * has a text.
 *
 * Each rule reads `<name> ::= one | another`, and may go on in lines that begin or end with `|`. Text needs quotes
 * if it has spaces or any of `< > | # " '`. Outside quotes, spaces only separate, and `#` begins a comment.
 *
 * Source: Ryan, Collins and O'Neill 1998.
 *
 * @example
 * ```ts
 * import { grammar } from 'allele/gp';
 *
 * const sums = grammar(`
 *   <sum>   ::= <digit> | <digit> " + " <sum>
 *   <digit> ::= 1 | 2 | 3
 * `);
 * console.log(sums.decode([1, 2, 0, 4])); // 3 + 2
 * ```
 * @throws If the grammar is malformed, or a rule is missing, repeated, unused or endless. The error gives the line.
 * @category Grammars
 */
export function grammar(
  source: string | Uint8Array,
  options: GrammarOptions = {},
): GrammarRepresentation {
  checkOptions('grammar', options, ['length']);
  const { length = 100 } = options;
  checkGenomeLength('grammar', 'length', length, 1);
  if (typeof source !== 'string' && !ArrayBuffer.isView(source))
    refuse('grammar', 'the source', 'a string or bytes', source);
  const rules = parseBnf(decodeText(source));
  const shortest = shortestWays(rules);
  const codons = integers({ length, min: 0, max: GREATEST_CODON });
  return {
    ...codons,
    crossover: onePointCrossover(),
    mutation: randomResetMutation({ ...codons.bounds, rate: Math.max(RESET_RATE, 1 / length) }),
    decode(genome) {
      if (!Array.isArray(genome) || !genome.every((codon) => Number.isInteger(codon) && codon >= 0))
        refuse('decode', 'the codons', 'an array of whole numbers of at least 0', genome);
      return derive(rules, shortest, genome);
    },
  };
}
