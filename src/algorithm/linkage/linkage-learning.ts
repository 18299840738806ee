import {
  evaluate,
  startsAfresh,
  type Algorithm,
  type AlgorithmState,
  type Evaluating,
} from '../../core/algorithm';
import { checkInteger, checkOptions, refuse } from '../../core/check';
import type { StepContext } from '../../core/context';
import { checkOneObjective } from '../../core/goal';
import type { Individual, Population } from '../../core/individual';
import { withOwnState } from '../../core/own-state';
import type { Random } from '../../core/random';
import { sortByFitness } from '../../core/ranking';
import { flatGenesOf, valueCount, type Gene } from '../../genome/flat-genes';
import { hashGenome } from '../../genome/hash';
import { drawWhere, replaced } from '../../local-search/move/small-move';
import { hallOfFame } from '../../selection/hall-of-fame';
import { indices, tabulate } from '../../util/arrays';
import { firstPopulation, type PopulationOptions } from '../stage/first-population';
import { MOST_BATCH_SIZE } from '../stage/stream-step';
import { together } from '../stage/together';
import { linkageTree } from './linkage-tree';

/**
 * Options of {@link linkageLearning}.
 *
 * @category Algorithms
 */
export type LinkageLearningOptions<G, F = number> = Omit<
  PopulationOptions<G, F>,
  'populationSize'
> & {
  /** Genomes that climb side by side, and so are evaluated together. Default: 4. */
  readonly batchSize?: number;
};

/**
 * The state of {@link linkageLearning}. Its population is the best results so far, best first.
 *
 * @category Algorithms
 */
export interface LinkageLearningState<G, F = number> extends AlgorithmState<G, F> {
  /** The pyramid, from the local optima up. */
  readonly levels: readonly {
    /** Its genomes, as rows of numbers. */
    readonly rows: readonly (readonly number[])[];
    /** The groups of genes that vary together among them, by position in a row. */
    readonly groups: readonly (readonly number[])[];
    /** How many rows there were when the groups were learnt. */
    readonly learnt: number;
  }[];
  /** A hash of each row, so that none enters twice. */
  readonly hashes: readonly number[];
}

const name = 'linkageLearning';
/** Genomes that climb side by side, so that a batch can be evaluated in parallel. */
export const CLIMBERS = 4;
/** The linkage tree takes the square of this in time and memory. */
export const MOST_LINKED_GENES = 2000;
/** A climb tries every value of a gene that has no more than this. Of more it tries a sample, to bound its cost. */
export const FEW_VALUES = 8;
const SAMPLED_VALUES = 4;
/** A level's groups are learnt again when it has grown by this factor. A tree is costly, and one row changes it little. */
const RELEARN_GROWTH = 1.3;
/** The best results that the population shows. The search itself draws only on the pyramid. */
const REPORTED = 10;

/** The values that a climb tries for a gene: all others if they are few, or else its neighbours and a sample. */
function otherValues(gene: Gene, value: number, random: Random): number[] {
  const least = gene.bounds.min[gene.at];
  const count = valueCount(gene);
  if (count === 2) return [2 * least + 1 - value];
  const places =
    count <= FEW_VALUES
      ? indices(count)
      : [value - least - 1, value - least + 1, ...random.sample(count, SAMPLED_VALUES)];
  return [...new Set(places)]
    .filter((place) => place >= 0 && place < count && least + place !== value)
    .map((place) => least + place);
}

/**
 * Linkage learning by the parameter-less population pyramid (P3): learns which genes belong together,
 * and moves each such group whole, by gene-pool optimal mixing (GOM).
 *
 * Choose it for bits, choices and integers, however nested, when several genes must change at once for
 * a gain. There is no population size to set. Each new genome climbs to a local optimum, and then takes
 * groups of genes from the genomes on each level of a pyramid, keeping every change that is no worse.
 * If that improves it, it joins the next level. A generation brings in `batchSize` genomes.
 *
 * Source: Goldman and Punch 2014; the linkage tree and the mixing are those of Thierens and Bosman 2011.
 * Cost: O(length) evaluations for each genome and level, and O(length²) for each tree.
 *
 * @example
 * ```ts
 * import { bits, linkageLearning, run } from 'allele';
 *
 * // Each group of three misleads until all its bits are set.
 * const trap = (ones: number) => (ones === 3 ? 3 : 2 - ones);
 * const { best } = run(linkageLearning({ representation: bits(15) }), {
 *   maximize: (g) => [0, 1, 2, 3, 4].reduce((sum, i) => sum + trap(g[i]! + g[i + 5]! + g[i + 10]!), 0),
 *   stop: { target: 15, evaluations: 20_000 },
 * });
 * console.log(best.genome);
 * ```
 * @throws If a gene is real, the genes are bound by a rule, or there are more than 2,000.
 * @category Algorithms
 */
export function linkageLearning<G, F = number>(
  options: LinkageLearningOptions<G, F>,
): Algorithm<G, F, LinkageLearningState<G, F>> {
  checkOptions(name, options, ['representation', 'goal', 'initial', 'batchSize']);
  const { representation, goal, batchSize = CLIMBERS } = options;
  checkInteger(name, 'batchSize', batchSize, 1, MOST_BATCH_SIZE);
  const { genes, toRow, toGenome } = flatGenesOf(name, representation);
  checkInteger(name, 'the number of genes', genes.length, 1, MOST_LINKED_GENES);
  const real = genes.findIndex((gene) => valueCount(gene) === Infinity);
  if (real >= 0) refuse(name, `gene ${real}`, 'a bit, a choice or a whole number', 'a real');
  checkOneObjective(name, goal);
  const populate = firstPopulation<G, F>(name, { ...options, populationSize: batchSize });
  type State = LinkageLearningState<G, F>;
  type Level = State['levels'][number];

  const rowOf = (genome: G): number[] =>
    toRow(genome).map((value, i) =>
      Number.isNaN(value) ? genes[i].bounds.min[genes[i].at] : value,
    );

  function* climbAndMix(
    start: Individual<G, F>,
    levels: Level[],
    hashes: number[],
    context: StepContext<F>,
  ): Evaluating<G, F, Individual<G, F>> {
    const { random, goal } = context;
    let row = rowOf(start.genome);
    let member = start;

    function join(height: number): void {
      const hash = hashGenome(row);
      if (hashes.includes(hash)) return;
      hashes.push(hash);
      const level = levels[height] ?? { rows: [], groups: [], learnt: 0 };
      const rows = [...level.rows, row];
      const isStale = rows.length > RELEARN_GROWTH * level.learnt;
      levels[height] = isStale
        ? { rows, groups: linkageTree(rows, random), learnt: rows.length }
        : { ...level, rows };
    }

    const order = random.shuffle(indices(genes.length));
    for (let at = 0, left = genes.length; left > 0; left--, at = (at + 1) % genes.length) {
      const i = order[at];
      for (const value of otherValues(genes[i], row[i], random)) {
        const next = replaced(row, i, value);
        const genome = toGenome(next);
        const [fitness] = yield [genome];
        if (goal.compare(fitness, member.fitness) < 0)
          [row, member, left] = [next, { genome, fitness }, genes.length];
      }
    }
    join(0);

    for (let height = 0; height < levels.length; height++) {
      const before = member.fitness;
      const { rows, groups } = levels[height];
      for (const group of groups) {
        const donor = drawWhere(rows.length, random, (k) =>
          group.some((i) => rows[k][i] !== row[i]),
        );
        if (donor < 0) continue;
        const next = row.slice();
        for (const i of group) next[i] = rows[donor][i];
        const genome = toGenome(next);
        const [fitness] = yield [genome];
        if (goal.compare(fitness, member.fitness) <= 0) [row, member] = [next, { genome, fitness }];
      }
      if (goal.compare(member.fitness, before) < 0) join(height + 1);
    }
    return member;
  }

  function* addToPyramid(
    starts: Population<G, F>,
    state: State,
    context: StepContext<F>,
  ): Evaluating<G, F, State> {
    const [levels, hashes] = [state.levels.slice(), state.hashes.slice()];
    const results = yield* together(
      starts.map((start) => climbAndMix(start, levels, hashes, context)),
    );
    return {
      population: hallOfFame([...state.population, ...results], {
        size: REPORTED,
        goal: context.goal,
      }),
      levels,
      hashes,
    };
  }

  return withOwnState<G, F, State>(['levels', 'hashes'], {
    name,
    goal,
    representation,
    *start(context) {
      return {
        population: sortByFitness(yield* populate(context), context.goal),
        levels: [],
        hashes: [],
      };
    },
    *step(state, context) {
      if (!state.levels.length) return yield* addToPyramid(state.population, state, context);
      const starts = yield* evaluate<G, F>(
        tabulate(batchSize, () => representation.create(context)),
      );
      return yield* addToPyramid(starts, state, context);
    },
    takeIn(state, members, { goal }) {
      const population = hallOfFame([...state.population, ...members], { size: REPORTED, goal });
      const rows = members
        .filter((member) => population.includes(member))
        .map(({ genome }) => rowOf(genome));
      const levels = state.levels.map((level, i) =>
        i === state.levels.length - 1 ? { ...level, rows: [...level.rows, ...rows] } : level,
      );
      return { ...state, population, levels };
    },
    carryOver: startsAfresh,
    rescored: (state, { goal }) => ({
      ...state,
      population: sortByFitness(state.population, goal),
    }),
  });
}
