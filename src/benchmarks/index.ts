/** @module allele/benchmarks */

// Written by `npm run generate` from the @category tags in src.
export { type ParetoBenchmark } from './multi-objective/benchmark';
export { type DtlzOptions, dtlz } from './multi-objective/dtlz';
export { type ZdtOptions, zdt } from './multi-objective/zdt';
