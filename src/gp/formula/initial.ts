/* The formulas that a user gives to start from. */
import { refuse } from '../../core/check';
import type { Language } from '../tree/language';
import { foldTree } from '../tree/shape';
import { simplifyTree } from '../tree/simplify';
import { asTree, type Nodes, type Tree } from '../tree/tree';
import { parseFormula } from './parse-formula';

/** Reads `initial[index]`. A formula goes by its text, so its columns go by their names. */
export function readFormula(
  caller: string,
  index: number,
  given: unknown,
  names: readonly string[],
  maxSize: number,
): Tree {
  const name = `initial[${index}]`;
  const text: unknown = typeof given === 'string' ? given : Object(given).text;
  if (typeof text !== 'string') refuse(caller, name, 'a formula or its text', given);
  const tree = parseFormula(text, names, (flaw) =>
    refuse(caller, name, `a formula, but ${flaw}`, text),
  );
  if (tree.length > maxSize)
    refuse(caller, name, `within maxSize, ${maxSize} nodes, but it has ${tree.length}`, text);
  return tree;
}

/** A base to a whole power of at least 1, by repeated squaring. */
function raised(base: Nodes, exponent: number): Nodes {
  if (exponent === 1) return base;
  return exponent % 2
    ? ['multiply', ...base, ...raised(base, exponent - 1)]
    : ['square', ...raised(base, exponent / 2)];
}

/**
 * The same formula with products for its whole powers, as far as they fit `maxSize`. The search tunes every
 * exponent, so to it a power of a negative number has no value.
 */
export function withoutWholePowers(language: Language, tree: Tree, maxSize: number): Tree {
  const nodes = foldTree<Nodes>(language, simplifyTree(language, tree), (node, parts) => {
    const exponent = node === 'power' ? (parts[1][0] as number) : NaN;
    if (Number.isSafeInteger(exponent) && exponent !== 0) {
      const product = raised(parts[0], Math.abs(exponent));
      if (product.length <= maxSize) return exponent < 0 ? ['divide', 1, ...product] : product;
    }
    return [node, ...parts.flat()];
  });
  return asTree(nodes);
}
