import type { Algorithm, AlgorithmState, SearchStream } from '../../core/algorithm';
import { checkInteger, checkOptions } from '../../core/check';
import type { StepContext } from '../../core/context';
import { checkOneObjective } from '../../core/goal';
import { keepMembers } from '../../core/newcomers';
import { rankedSlots, worstIndex } from '../../core/ranking';
import { flatGenesOf, valueCount } from '../../genome/flat-genes';
import { geneAt, shareOf } from '../../genome/genes';
import { GenomeTable } from '../../genome/genome-table';
import { pick } from '../../util/arrays';
import type { Vector } from '../../util/vectors';
import {
  firstPopulation,
  populationOptions,
  type PopulationOptions,
} from '../stage/first-population';
import { MOST_BATCH_SIZE, stepOfStream } from '../stage/stream-step';
import type { Axis } from './parzen-model';
import { proposalFor } from './proposals';

/**
 * Options of {@link treeStructuredParzenEstimator}.
 *
 * @category Algorithms
 */
export interface ParzenOptions<G, F = number> extends PopulationOptions<G, F> {
  /** The random genomes that are scored before the model takes over. Default: 10. */
  readonly populationSize?: number;
  /** Genomes proposed and evaluated together; raise it to keep threads busy. Default: 2. */
  readonly batchSize?: number;
}

const name = 'treeStructuredParzenEstimator';
/** The most members remembered, which bounds the cost of a proposal. */
const MEMORY = 1000;
/** The draws from which each proposal is chosen. More trust the model further, and take longer. */
const CANDIDATES = 20;
/** After so many sets of candidates that were all tried before, a random genome is proposed. */
const MOST_ATTEMPTS = 5;
/** The narrowest kernel of a whole number, in steps. About one draw in five then lands on another value. */
const GRAIN = 0.4;

/**
 * The tree-structured Parzen estimator (TPE): models where the good genomes lie and where the others
 * do, and tries the genome that is likeliest to be among the good.
 *
 * Choose it when evaluations are slow and a few hundred must do, as in tuning a model. It takes numbers
 * and choices, however nested, and {@link variants}, whose absent fields it leaves out of account. It
 * uses only the order of fitnesses, and does not try a genome twice while it finds others. Its
 * population is everything tried, up to the best 1,000.
 *
 * Source: Bergstra, Bardenet, Bengio and Kégl 2011. Cost: O(members × genes) for each proposal, which
 * is about a millisecond.
 *
 * @example
 * ```ts
 * import { oneOf, real, record, run, treeStructuredParzenEstimator } from 'allele';
 *
 * const representation = record({ rate: real({ min: 1e-5, max: 1, scale: 'log' }), unit: oneOf(['relu', 'tanh']) });
 * const { best } = run(treeStructuredParzenEstimator({ representation }), {
 *   minimize: ({ rate, unit }) => Math.abs(Math.log10(rate) + 3) + (unit === 'relu' ? 0 : 1),
 *   stop: { evaluations: 60 },
 * });
 * console.log(best.genome);
 * ```
 * @category Algorithms
 */
export function treeStructuredParzenEstimator<G, F = number>(
  options: ParzenOptions<G, F>,
): Algorithm<G, F> {
  checkOptions(name, options, [...populationOptions, 'batchSize']);
  const { representation, goal, initial, batchSize = 2 } = options;
  const { genes, toRow, toGenome } = flatGenesOf(name, representation);
  checkInteger(name, 'batchSize', batchSize, 1, MOST_BATCH_SIZE);
  checkOneObjective(name, goal);
  const { populationSize = Math.max(10, Array.isArray(initial) ? initial.length : 0) } = options;
  const populate = firstPopulation<G, F>(name, { ...options, populationSize });
  const axes = genes.map((gene): Axis => {
    const count = valueCount(gene);
    return { choices: gene.ordered && count > 2 ? 0 : count, grain: GRAIN / count };
  });

  const pointOf = (genome: G): Vector =>
    toRow(genome).map((value, i) => {
      const { at, bounds } = genes[i];
      return axes[i].choices ? value - bounds.min[at] : shareOf(value, at, bounds);
    });
  const genomeAt = (point: Vector): G =>
    toGenome(
      point.map((value, i) => {
        const { at, bounds } = genes[i];
        return axes[i].choices ? bounds.min[at] + value : geneAt(value, at, bounds);
      }),
    );

  function stream(state: AlgorithmState<G, F>): SearchStream<G, F> {
    const population = state.population.slice();
    const points = population.map(({ genome }) => pointOf(genome));
    const pending = new Set<Vector>();
    const tried = new GenomeTable<true>();
    for (const { genome } of population) tried.entry(genome).value = true;

    function propose({ random, goal }: StepContext<F>): G {
      const ranked = pick(points, rankedSlots(population, goal));
      const others = [...pending];
      let best: { genome: G; promise: number } | undefined;
      for (let attempt = 0; attempt < MOST_ATTEMPTS && !best; attempt++) {
        const proposal = proposalFor(axes, ranked, random);
        for (let i = 0; i < CANDIDATES; i++) {
          const genome = genomeAt(proposal.draw());
          if (tried.has(genome)) continue;
          const promise = proposal.promise(pointOf(genome), others);
          if (!best || promise > best.promise) best = { genome, promise };
        }
      }
      return best ? best.genome : representation.create({ random });
    }

    return {
      generationSize: batchSize,
      ask(context) {
        const genome = propose(context);
        const point = pointOf(genome);
        tried.entry(genome).value = true;
        pending.add(point);
        const tell = (fitness: F, { goal }: StepContext<F>): void => {
          pending.delete(point);
          const slot =
            population.length < MEMORY ? population.length : worstIndex(population, goal);
          if (population[slot]) tried.remove(tried.entry(population[slot].genome));
          population[slot] = { genome, fitness };
          points[slot] = point;
        };
        return { genome, tell };
      },
      save: () => ({ population: population.slice() }),
    };
  }

  return {
    name,
    goal,
    representation,
    *start(context) {
      return { population: yield* populate(context) };
    },
    step: (state, context) => stepOfStream(stream(state), batchSize, context),
    stream,
    carryOver: keepMembers,
  };
}
