/** @module allele/node */

// Written by `npm run generate` from the @category tags in src.
export { type CheckpointFileOptions, type CheckpointFile, checkpointFile } from './checkpoint-file';
export { type Closable } from './closable';
export { type ProgressReport, type ProgressStream, type ProgressLineOptions, type ProgressLine, progressLine } from './progress-line';
export { type RunIslandsOptions, runIslands } from './threads/run-islands';
export { type ThreadEvaluatorOptions, threadEvaluator } from './threads/thread-evaluator';
