import * as a from 'allele';

type Genome = readonly number[];
type Result = a.Result<Genome>;
type Progress = a.Progress<Genome>;

const options = { representation: a.bits(3), minimize: (genome: Genome) => genome.length };
const { best, front, population, history, state, checkpoint } = a.evolve(options);
const counts = { generations: 1, evaluations: 1, seconds: 1, seed: 1 };
const rest = { best, front, population, history, state, checkpoint, ...counts };

// A literal, an interface or a class may leave the failures out.
export const without: Result = { ...rest, stopReason: 'target' };
export const withThem: Result = { ...rest, stopReason: 'target', failures: 1, firstError: 'no' };
// @ts-expect-error It is a number.
export const withText: Result = { ...without, failures: 'none' };
// @ts-expect-error The field is misspelt.
export const misspelt: Result = { ...without, failuress: 1 };

interface OwnProgress extends Omit<Progress, 'failures'> {
  readonly label: string;
}
export const fromOwn = (own: OwnProgress): Progress => own;
declare const OwnBase: new () => OwnProgress;
export class OwnClass extends OwnBase implements Progress {}

// It reads as a number wherever it comes from.
interface Labelled extends Result {
  readonly failuresByCause: ReadonlyMap<string, number>;
}
export const read = (
  result: Result,
  labelled: Labelled,
  picked: Pick<Result, 'failures'>,
  omitted: Omit<Progress, 'best'>,
): number[] => [
  result.failures,
  { ...result }.failures,
  labelled.failures * 2,
  picked.failures,
  omitted.failures,
  result.failures.toFixed().length,
  a.evolve({ ...options, onGeneration: ({ failures }) => failures + 1 }).failures,
  a.optimize({ ...options, minimize: () => ({ fitness: 1, data: 'kept' }) }).failures,
];
export const keys: (keyof Result)[] = ['failures', 'firstError'];

// What a driver gives and what a user writes are of one type.
[a.evolve(options)].push(without);
export const forward = (given: a.RunOptions<Genome>, progress: Progress) =>
  given.onGeneration?.(progress);
