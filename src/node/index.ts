/** @module allele/node */

// Written by `npm run generate` from the @category tags in src.
export { type ProgressReport, type ProgressStream, type ProgressLineOptions, type ProgressLine, progressLine } from './progress-line';
