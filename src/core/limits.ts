/* The largest sizes that a user may ask for. docs/limits.md states them. */
import { checkInteger, refuse } from './check';

/** Members of a population or of its offspring. */
export const MOST_MEMBERS = 1e6;
/** Genes of one genome. */
export const MOST_GENES = 1e7;
/** Genes of a whole population. */
export const MOST_CELLS = 5e8;
/** Links of a topology. */
export const MOST_LINKS = 1e7;
/** Bytes of a stored checkpoint. V8's longest string has 536,870,888 characters. */
export const MOST_CHECKPOINT_BYTES = 5e8;
/** Levels of nesting in a stored checkpoint or a message. Node's stack holds some 10,000 calls. */
export const MOST_DEPTH = 1000;

export function checkLimit(caller: string, name: string, size: number, most: number): void {
  if (size > most) refuse(caller, name, `at most ${most}`, size);
}

/** Checks a number of genes. */
export function checkGenomeLength(
  caller: string,
  name: string,
  length: unknown,
  least = 0,
): asserts length is number {
  checkInteger(caller, name, length, least);
  checkLimit(caller, name, length, MOST_GENES);
}
