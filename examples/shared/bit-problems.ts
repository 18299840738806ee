// The bit-string problems of the two cellular papers, each with a checker written from its definition.
import * as benchmarks from 'allele/benchmarks';
import type { Benchmark, TardyTask } from 'allele/benchmarks';
import { ensure, numberOption } from '../runner';

export type Bits = readonly number[];

export interface BitProblem extends Benchmark {
  /** The fitness, worked out slowly and without the library. */
  readonly recount: (bits: Bits) => number;
}

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const differing = (a: Bits, b: Bits): number => a.filter((bit, i) => bit !== b[i]).length;
const blocks = (bits: Bits, size: number): Bits[] =>
  Array.from({ length: bits.length / size }, (_, i) => bits.slice(i * size, (i + 1) * size));

function codeFitness(bits: Bits): number {
  const words = blocks(bits, 12).flatMap((word) => [word, word.map((bit) => 1 - bit)]);
  return 1 / sum(words.flatMap((a) => words.map((b) => (a === b ? 0 : differing(a, b) ** -2))));
}

/** Counts the unit clauses, and the clauses "i, or not j, or not k", that hold. */
function satisfiedClauses(bits: Bits): number {
  const all = [...bits.keys()];
  const triples = all.flatMap((i) => all.flatMap((j) => all.map((k) => [i, j, k])));
  return (
    sum(bits) +
    triples.filter(
      ([i, j, k]) => new Set([i, j, k]).size === 3 && (bits[i] || !bits[j] || !bits[k]),
    ).length
  );
}

function tardyFitness(tasks: readonly TardyTask[], bits: Bits): number {
  const done: TardyTask[] = [];
  for (const task of tasks.filter((_, i) => bits[i])) {
    if (sum([...done, task].map(({ duration }) => duration)) <= task.deadline) done.push(task);
  }
  const charged = [
    ...tasks.filter((task) => !done.includes(task)),
    ...(done.length < sum(bits) ? tasks : []),
  ];
  return 1 / sum(charged.map(({ weight }) => weight));
}

export const oneMax = (length: number): BitProblem => ({
  ...benchmarks.oneMax({ length }),
  recount: sum,
});

export const deceptive = (length: number): BitProblem => ({
  ...benchmarks.massivelyMultimodal({ length }),
  recount: (bits) =>
    sum(blocks(bits, 6).map((block) => [0.640576, 0.360384, 0, 1][Math.abs(sum(block) - 3)])),
});

export function peaks(length: number, count: number, height: number): BitProblem {
  const problem = benchmarks.randomPeaks({ length, count, height });
  const worth = (bits: Bits, peak: Bits, p: number): number =>
    (p ? height : 1) * length - differing(bits, peak);
  return {
    ...problem,
    recount: (bits) => Math.max(...problem.peaks.map((peak, p) => worth(bits, peak, p))) / length,
  };
}

export const code = (): BitProblem => ({
  ...benchmarks.errorCorrectingCode(),
  recount: codeFitness,
});

export const countSat = (length: number): BitProblem => ({
  ...benchmarks.countSat({ length }),
  recount: satisfiedClauses,
});

export function tardyTasks(length: number): BitProblem {
  const problem = benchmarks.minimumTardyTasks({ length });
  return { ...problem, recount: (bits) => tardyFitness(problem.tasks, bits) };
}

export interface BitAnswer {
  readonly value: number;
  readonly solution: Bits;
  readonly evaluations: number;
}

export const targetOption = numberOption('Stop once this fitness is reached');

export function checkBits(problem: BitProblem, { solution }: BitAnswer): number {
  const expected = problem.representation.validate(solution);
  ensure(!expected, `the solution is not ${expected}`);
  return problem.recount(solution);
}

export const describeBits = (
  { name, optimum }: BitProblem,
  { value, solution, evaluations }: BitAnswer,
): string[] => [
  `${name}: fitness ${value} after ${evaluations} evaluations (the optimum is ${optimum})`,
  solution.join(''),
];

/** The share of answers that are optimal, and their mean number of evaluations (NaN if none is). */
export function successOf(
  { optimum }: BitProblem,
  answers: readonly BitAnswer[],
): { rate: number; evaluations: number } {
  const solved = answers.filter(({ value }) => value >= optimum);
  return {
    rate: solved.length / answers.length,
    evaluations: sum(solved.map(({ evaluations }) => evaluations)) / solved.length,
  };
}
