import {
  askTell,
  bitFlipMutation,
  bits,
  familyReplacement,
  feasibleFirst,
  geneticAlgorithm,
  maximizing,
  memeticAlgorithm,
  minimizing,
  sequentialSelection,
  uniformCrossover,
  type Algorithm,
  type AskTellOptions,
  type ConstrainedFitness,
  type GeneticAlgorithmOptions,
  type Result,
} from 'allele';
import { matchingSet, repairAndGrow } from './moves';
import { feasibleColumns, sizeOf, toColumns, type Conflicts, type VertexSet } from './problem';

type Search = Algorithm<VertexSet, ConstrainedFitness>;

export interface Setting {
  readonly conflicts: Conflicts;
  readonly populationSize: number;
  readonly secondsLeft: () => number;
}

function sharedOptions({
  conflicts,
  populationSize,
  secondsLeft,
}: Setting): GeneticAlgorithmOptions<VertexSet, ConstrainedFitness> {
  return {
    representation: bits(conflicts.rivals.length),
    goal: feasibleFirst(conflicts.free ? maximizing : minimizing),
    populationSize,
    initial: (count, context) => {
      const sets = [matchingSet(conflicts, context)];
      while (sets.length < count)
        sets.push(secondsLeft() ? matchingSet(conflicts, context) : sets[0]);
      return sets;
    },
    selection: sequentialSelection(),
  };
}

/** Section 6. Its masks are the library's operators, applied to each column. */
export function paperAlgorithm(setting: Setting): Search {
  const cross = uniformCrossover();
  return geneticAlgorithm({
    ...sharedOptions(setting),
    crossover: (a, b, context) => (context.random.chance(0.8) ? [cross(a, b, context)[0]] : [b]),
    crossoverRate: 1,
    mutation: bitFlipMutation(),
    replacement: familyReplacement({ rival: 'random' }),
  });
}

/** Every child is repaired and grown, and challenges its own parent, which keeps variety. */
export function defaultAlgorithm(setting: Setting): Search {
  return memeticAlgorithm({
    ...sharedOptions(setting),
    crossover: uniformCrossover(),
    mutation: bitFlipMutation({ count: 3 }),
    improve: repairAndGrow(setting.conflicts),
    replacement: familyReplacement(),
  });
}

export function scoreTogether(
  conflicts: Conflicts,
  sets: readonly VertexSet[],
): ConstrainedFitness[] {
  const feasible = feasibleColumns(conflicts, toColumns(conflicts.rivals.length, sets));
  return sets.map((set, i) => ({ value: sizeOf(set), violation: feasible.has(0, i) ? 0 : 1 }));
}

/** Runs an algorithm, and tests each batch of its sets with one relational expression. */
export function runRelationally(
  algorithm: Search,
  conflicts: Conflicts,
  options: AskTellOptions<VertexSet, ConstrainedFitness>,
): Result<VertexSet, ConstrainedFitness> {
  const search = askTell(algorithm, options);
  while (!search.result) search.tell(scoreTogether(conflicts, search.ask()));
  return search.result;
}
