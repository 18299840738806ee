import { checkInteger, checkOneOf, checkOptions } from '../../core/check';
import type { Random } from '../../core/random';
import type { Start } from '../../core/representation';
import { tabulate } from '../../util/arrays';
import { buildTree, fullTo, grownTo, ramped, sizedTo, wholeRoom, type Growth } from './build';
import { languageOf } from './language';
import { asTree, type Tree } from './tree';

/**
 * Options of {@link treeStart}.
 *
 * @category Trees
 */
export interface TreeStartOptions {
  /**
   * With `'full'` every branch reaches the tree's depth, and with `'grow'` a branch may end sooner. `'ramped'`
   * (the default) is ramped half-and-half: either, by the toss of a coin. `'size'` goes by the number of nodes.
   */
  readonly method?: 'ramped' | 'full' | 'grow' | 'size';
  /** The least depth, or the least size. Default: 2, or a size of 3. */
  readonly min?: number;
  /** The greatest. Each tree draws its own between the two. Default: 5, or a size of 30. */
  readonly max?: number;
}

/** Draws for each member, before a repeat is accepted. */
const ATTEMPTS = 10;

/**
 * A first population of different trees: full, grown, ramped half-and-half, or by size.
 *
 * The representation's limits and types come first, so a tree may miss its depth or size. One made by size may
 * pass it by the arguments of its last call.
 *
 * Source: Koza 1992, for all methods but the last.
 *
 * @example
 * ```ts
 * import { evolve } from 'allele';
 * import { standardFunctions, trees, treeStart } from 'allele/gp';
 *
 * const representation = trees({
 *   returns: 'number',
 *   variables: { x: 'number' },
 *   functions: standardFunctions('add', 'multiply'),
 * });
 * const { best } = evolve({
 *   representation,
 *   initial: treeStart({ method: 'size', min: 5, max: 15 }),
 *   minimize: (tree) => Math.abs(representation.evaluate(tree, { x: 3 }) - 30),
 *   stop: { generations: 10 },
 * });
 * console.log(representation.print(best.genome));
 * ```
 * @category Trees
 */
export function treeStart(options: TreeStartOptions = {}): Start<Tree> {
  checkOptions('treeStart', options, ['method', 'min', 'max']);
  const { method = 'ramped' } = options;
  checkOneOf('treeStart', 'method', method, ['ramped', 'full', 'grow', 'size']);
  const [least, most] = method === 'size' ? [3, 30] : [2, 5];
  if (options.max !== undefined) checkInteger('treeStart', 'max', options.max);
  const { min = Math.min(least, options.max ?? least), max = Math.max(most, min) } = options;
  checkInteger('treeStart', 'min', min);
  checkInteger('treeStart', 'max', max, min);

  function growth(random: Random): Growth {
    if (method === 'ramped') return ramped(min, max, random);
    const limit = random.between(min, max);
    return method === 'full'
      ? fullTo(limit)
      : method === 'grow'
        ? grownTo(limit, min)
        : sizedTo(limit);
  }

  return (count, { random, representation }) => {
    const language = languageOf('treeStart', representation);
    const seen = new Set<string>();
    return tabulate(count, () => {
      for (let attempt = 1; ; attempt++) {
        const tree = asTree(buildTree(language, wholeRoom(language), growth(random), random));
        const key = tree.join();
        if (seen.has(key) && attempt < ATTEMPTS) continue;
        seen.add(key);
        return tree;
      }
    });
  };
}
