import { ackley, griewank, rastrigin, rosenbrock, schwefelAbsolute } from 'allele/benchmarks';
import { schwefelDoubleSum, schwefelMaximum, schwefelSine, sphere } from 'allele/benchmarks';
import { weightedSphere, type Benchmark } from 'allele/benchmarks';
import { reals } from 'allele';

/** Table 1: each function, and how far its box reaches from the origin. */
const TABLE_1 = {
  f1: [weightedSphere, 10],
  f2: [sphere, 100],
  f3: [schwefelAbsolute, 10],
  f4: [schwefelDoubleSum, 100],
  f5: [schwefelMaximum, 100],
  f6: [rosenbrock, 30],
  f7: [rastrigin, 5],
  f8: [ackley, 32],
  f9: [griewank, 500],
  f10: [schwefelSine, 500],
} as const;

export type FunctionName = keyof typeof TABLE_1;
export const functionNames = Object.keys(TABLE_1) as FunctionName[];

export interface Problem extends Pick<Benchmark, 'representation' | 'fitness'> {
  readonly name: FunctionName;
  readonly length: number;
  readonly reach: number;
}

export function problemOf(name: FunctionName, length: number): Problem {
  const [benchmark, reach] = TABLE_1[name];
  const representation = reals({ length, min: -reach, max: reach });
  return { name, length, reach, representation, fitness: benchmark({ length }).fitness };
}
