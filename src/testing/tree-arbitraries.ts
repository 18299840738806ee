import fc from 'fast-check';
import { standardFunctions, type StandardFunctionName } from '../gp/tree/standard-functions';
import { treeFunction, valueType } from '../gp/tree/tree-function';
import { trees, type TreeRepresentation } from '../gp/trees';
import { oneOf } from '../representation/one-of';
import { real } from '../representation/real';

const NAMES: StandardFunctionName[] = [
  'add',
  'subtract',
  'multiply',
  'negate',
  'sin',
  'and',
  'or',
  'not',
  'ifNumber',
  'ifBoolean',
];

/**
 * A fast-check arbitrary of awkward representations of trees: mixed types, types that have no variable or
 * constant, functions of up to four arguments, and tight limits. {@link genomeArbitrary} draws their trees.
 *
 * @example
 * ```ts
 * import { hoistMutation } from 'allele/gp';
 * import { checkMutation, treesArbitrary } from 'allele/testing';
 * import fc from 'fast-check';
 *
 * for (const representation of fc.sample(treesArbitrary(), { numRuns: 5, seed: 1 })) {
 *   checkMutation(hoistMutation({ representation }), { representation });
 * }
 * ```
 * @category Testing
 */
export function treesArbitrary(): fc.Arbitrary<
  TreeRepresentation<{ readonly x: number; readonly y: number }, number | boolean>
> {
  const pair = valueType<readonly [number, number]>('pair');
  const unusual = {
    pair: treeFunction(['number', 'number'], pair, (a, b) => [a, b]),
    side: treeFunction([pair, 'boolean'], 'number', (both, first) => both[first ? 0 : 1]),
    sum: treeFunction(
      ['number', 'number', 'number', 'number'],
      'number',
      (a, b, c, d) => a + b + c + d,
    ),
    two: treeFunction([], 'number', () => 2),
  };
  return fc
    .record({
      returns: fc.constantFrom('number', 'boolean'),
      names: fc.subarray(NAMES),
      isUnusual: fc.boolean(),
      constants: fc.subarray([
        { number: real({ min: -2, max: 2 }) },
        { boolean: oneOf([true, false]) },
      ]),
      maxDepth: fc.integer({ min: 1, max: 8 }),
      maxSize: fc.integer({ min: 3, max: 40 }),
    })
    .map(({ names, isUnusual, constants, ...rest }) =>
      trees({
        ...rest,
        variables: { x: 'number', y: 'number' },
        functions: { ...standardFunctions('less', ...names), ...(isUnusual && unusual) },
        constants: Object.assign({}, ...constants),
      }),
    );
}
