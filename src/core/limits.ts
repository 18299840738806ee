/* The largest sizes that a user may ask for. docs/limits.md states them. */

/** Members of a population or a brood, and reference directions. */
export const MOST_MEMBERS = 1e6;
/** Genes of one genome. */
export const MOST_GENES = 1e7;
/** Genes of a whole population. */
export const MOST_CELLS = 5e8;
/** Bytes of a stored checkpoint. V8's longest string has 536,870,888 characters. */
export const MOST_CHECKPOINT_BYTES = 5e8;
/** Levels of nesting in a stored checkpoint or a message. Node's stack holds some 10,000 calls. */
export const MOST_DEPTH = 1000;
