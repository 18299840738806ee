/** @module allele/benchmarks */

// Written by `npm run generate` from the @category tags in src.
export { type Benchmark, type BenchmarkOptions } from './benchmark';
export { errorCorrectingCode } from './bits/error-correcting-code';
export { type RandomPeaksOptions, randomPeaks } from './bits/peaks';
export { type TardyTask, minimumTardyTasks } from './bits/tardy-tasks';
export { oneMax, massivelyMultimodal, countSat } from './bits/unitation';
export { constrainedBenchmark } from './multi-objective/constrained';
export { type DtlzOptions, dtlz } from './multi-objective/dtlz';
export { type ParetoBenchmark } from './multi-objective/pareto-benchmark';
export { type WfgOptions, wfg } from './multi-objective/wfg';
export { zdt } from './multi-objective/zdt';
export { rastrigin, ackley, griewank, schwefelSine } from './real/multimodal';
export { sphere, weightedSphere, schwefelAbsolute, schwefelDoubleSum, schwefelMaximum, rosenbrock } from './real/unimodal';
