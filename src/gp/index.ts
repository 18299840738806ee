/** @module allele/gp */

// Written by `npm run generate` from the @category tags in src.
export { onePointTreeCrossover } from './crossover/one-point-tree-crossover';
export { sizeFairCrossover } from './crossover/size-fair-crossover';
export { type SubtreeCrossoverOptions, subtreeCrossover } from './crossover/subtree-crossover';
export { fitFormula, fitFormulaAsync } from './formula/fit-formula';
export { type Formula, type FitFormulaOptions, type FitFormulaAsyncOptions, type FormulaProgress, type FormulaResult } from './formula/formula-types';
export { type GrammarOptions, type GrammarRepresentation, grammar } from './grammar/grammar';
export { constantMutation } from './mutation/constant-mutation';
export { hoistMutation } from './mutation/hoist-mutation';
export { insertNodeMutation } from './mutation/insert-node-mutation';
export { pointMutation } from './mutation/point-mutation';
export { shrinkMutation } from './mutation/shrink-mutation';
export { type SubtreeMutationOptions, subtreeMutation } from './mutation/subtree-mutation';
export { type TreeOperatorOptions } from './tree/operator-options';
export { type StandardFunctionName, standardFunctions } from './tree/standard-functions';
export { treeDistance } from './tree/tree-distance';
export { type ValueType, type TypeName, type ValueOf, type TreeFunction, valueType, treeFunction } from './tree/tree-function';
export { type TreeStartOptions, treeStart } from './tree/tree-start';
export { type TreeNode, type Tree } from './tree/tree';
export { type TreesOptions, type TreeRepresentation, trees } from './trees';
