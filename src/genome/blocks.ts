import { checkFunction, checkOptions, refuse } from '../core/check';

/**
 * Cuts an order into consecutive blocks, which together are the order again.
 *
 * @category Decoders
 */
export type BlockDecoder<T> = (order: readonly T[]) => readonly (readonly T[])[];

/**
 * Options of the operators that work on blocks.
 *
 * @category Decoders
 */
export interface BlockOptions<T> {
  /** Cuts a genome into its blocks: a {@link blockDecoder}, or a function of your own. */
  readonly blocks: BlockDecoder<T>;
}

/** The elements of the blocks, in order. It is many times quicker than `flat`. */
export function joinBlocks<T>(blocks: readonly (readonly T[])[]): T[] {
  const order: T[] = [];
  for (const block of blocks) for (const element of block) order.push(element);
  return order;
}

function isCutOf(order: readonly unknown[], blocks: unknown): boolean {
  if (!Array.isArray(blocks)) return false;
  let position = 0;
  for (const block of blocks) {
    if (!Array.isArray(block)) return false;
    for (let i = 0; i < block.length; i++)
      if (!Object.is(block[i], order[position++])) return false;
  }
  return position === order.length;
}

/** The user's decoder, with a check that it neither loses nor moves an element. */
export function readBlocks<T>(caller: string, options: BlockOptions<T>): BlockDecoder<T> {
  checkOptions(caller, options, ['blocks']);
  const { blocks: decode } = options;
  checkFunction(caller, 'blocks', decode);
  return (order) => {
    const blocks = decode(order);
    if (isCutOf(order, blocks)) return blocks;
    refuse(caller, 'the result of blocks', 'arrays that together are the genome, in order', blocks);
  };
}
