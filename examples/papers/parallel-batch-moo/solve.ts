import {
  frontHillClimbing,
  integers,
  nsga2,
  pareto,
  paretoArchive,
  run,
  unequalSwapMutation,
  uniformCrossover,
  withArchive,
  type Population,
} from 'allele';
import type { SolveContext } from '../../runner';
import { batchLists, type BatchList } from './batch-list';
import { chooseBatching, listSchedule, sequence, type Batching } from './dispatch';
import {
  objectivesOf,
  toBatch,
  type Objectives,
  type Shop,
  type ShopAnswer,
  type Slot,
} from './problem';

export const goal = pareto(['minimize', 'minimize']);

type Budget = Pick<SolveContext, 'seed' | 'secondsLeft' | 'onGeneration'>;

/** A machine for each batch. */
type Assignments = Population<readonly number[], Objectives>;

/** Phase 2: the two searches for assignments of the given batches, as the paper sets them. */
export function assignmentSearches(
  shop: Shop,
  batching: Batching,
  { seed, secondsLeft, onGeneration }: Budget,
): { evolve: () => Assignments; climb: (front: Assignments) => Assignments } {
  const representation = integers({
    length: batching.batches.length,
    min: 0,
    max: shop.machines - 1,
  });
  const parts = { representation, goal, mutation: unequalSwapMutation() };
  const fitness = (assignment: readonly number[]): Objectives =>
    objectivesOf(shop, sequence(shop, batching, assignment));
  return {
    evolve() {
      const algorithm = nsga2({
        ...parts,
        crossover: uniformCrossover(),
        crossoverRate: 1,
        mutationRate: 0.02,
      });
      // The rest of the time is left to the climbs.
      const stop = { generations: 300, seconds: 0.9 * secondsLeft() };
      return paretoArchive()([], run(algorithm, { fitness, seed, stop, onGeneration }).front, {
        goal,
      });
    },
    climb(front) {
      const initial = front.map(({ genome }) => genome);
      const algorithm = frontHillClimbing({ ...parts, initial, stagnation: 30, normalize: false });
      const stop = { generations: Infinity, seconds: secondsLeft() };
      // Time may run out before the search has read the whole front.
      return paretoArchive()(front, run(algorithm, { fitness, seed, stop }).front, { goal });
    },
  };
}

/** Searches over the batches themselves and their order, from the given schedules. */
function rebatch(
  shop: Shop,
  schedules: readonly Slot[][],
  { seed, secondsLeft, onGeneration }: Budget,
): Slot[][] {
  const lists = schedules.map((slots) =>
    slots.toSorted((a, b) => a.start - b.start).map(({ jobs }) => toBatch(shop, jobs)),
  );
  const fitness = (list: BatchList): Objectives => objectivesOf(shop, listSchedule(shop, list));
  const algorithm = nsga2({
    representation: batchLists(shop),
    goal,
    initial: lists,
    crossoverRate: 0,
  });
  const stop = { generations: Math.min(4000, 40 * shop.jobs.length), seconds: secondsLeft() };
  const { front } = run(withArchive(algorithm), { fitness, seed, stop, onGeneration });
  return [...front.map(({ genome }) => genome), ...lists].map((list) => listSchedule(shop, list));
}

export function solveShop(
  shop: Shop,
  context: SolveContext<{ window: number; plain: boolean }>,
): ShopAnswer {
  const { options, paper, seconds = Infinity } = context;
  const kept = paper || seconds === Infinity ? 0 : 0.7 * seconds;
  const secondsLeft = (): number => Math.max(0, context.secondsLeft() - kept);
  const batching = chooseBatching(shop, options.window, () => secondsLeft() > 0);
  const { evolve, climb } = assignmentSearches(shop, batching, { ...context, secondsLeft });
  const assigned = (options.plain ? evolve() : climb(evolve())).map(({ genome }) =>
    sequence(shop, batching, genome),
  );
  const found = (paper ? assigned : rebatch(shop, assigned, context)).map((genome) => ({
    genome,
    fitness: objectivesOf(shop, genome),
  }));
  const solution = paretoArchive()([], found, { goal }).map(
    ({ genome, fitness: [tardiness, makespan] }) => ({ tardiness, makespan, batches: genome }),
  );
  return { value: solution[0].tardiness, solution };
}
