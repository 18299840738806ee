import {
  decodeRandomKeys,
  firstFitDecoder,
  geneticAlgorithm,
  groupLabels,
  iteratedLocalSearch,
  memeticAlgorithm,
  randomKeys,
  rouletteWheel,
  simulatedAnnealing,
  swapMutation,
  uniformCrossover,
  type Algorithm,
  type GeneticAlgorithmOptions,
  type RandomContext,
} from 'allele';
import type { SolveContext } from '../../runner';
import { capacityRepair, drawBatchCount, pairwiseSwapping } from './heuristics';
import { ExchangeMoves } from './moves';
import { longestFirst, type Instance, type Labels } from './problem';

type Genome = readonly number[];

export interface Solver {
  readonly algorithm: Algorithm<Genome>;
  readonly decode: (genome: Genome) => Labels;
  readonly limits: { readonly generations?: number; readonly stagnation?: number };
}

const PAPER_LIMITS = { generations: 200, stagnation: 100 };
const MUTATED = 0.15;

const same = (genome: Genome): Genome => genome;
const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** First fit, longest processing time first (FFLPT). */
export const firstFitLongest = (instance: Instance): Labels =>
  firstFitDecoder({ sizes: instance.sizes, capacity: instance.capacity })(longestFirst(instance));

/** Section 4: crossover and mutation each make a share of the population; the old best fill the rest. */
function paperOptions(
  jobs: number,
  crossed: number,
  repair: (genome: Genome) => Genome,
): Omit<GeneticAlgorithmOptions<Genome>, 'representation'> {
  const cross = uniformCrossover({ bias: 0.9 });
  const swap = swapMutation();
  const born = crossed + MUTATED;
  return {
    populationSize: jobs,
    offspringSize: Math.max(1, Math.floor(born * jobs)),
    selection: rouletteWheel(),
    crossover: (a: Genome, b: Genome, context: RandomContext) => [
      repair(context.random.chance(crossed / born) ? cross(a, b, context)[0] : swap(a, context)),
    ],
    crossoverRate: 1,
    mutationRate: 0,
  };
}

function sga({ sizes, capacity }: Instance): Solver {
  const firstFit = firstFitDecoder({ sizes, capacity });
  return {
    algorithm: geneticAlgorithm({
      ...paperOptions(sizes.length, 0.7, same),
      representation: randomKeys(sizes.length),
    }),
    decode: (keys) => firstFit(decodeRandomKeys(keys)),
    limits: PAPER_LIMITS,
  };
}

function bhga(instance: Instance, { secondsLeft }: SolveContext): Solver {
  const { sizes, capacity } = instance;
  const repair = capacityRepair(instance);
  const fewest = Math.ceil(sum(sizes) / capacity);
  const randomBatches = ({ random }: RandomContext): Labels => {
    const count = drawBatchCount(fewest, random);
    return repair(sizes.map(() => random.int(count)));
  };
  const algorithm = memeticAlgorithm({
    // Once the time is up, a batch for each job is the quickest feasible child.
    ...paperOptions(sizes.length, 0.5, (child) =>
      secondsLeft() ? repair(child) : sizes.map((_, job) => job),
    ),
    representation: groupLabels({ length: sizes.length }),
    initial: (count, context) => {
      const genomes = [randomBatches(context)];
      while (genomes.length < count)
        genomes.push(secondsLeft() ? randomBatches(context) : genomes[0]);
      return genomes;
    },
    improve: pairwiseSwapping(instance),
    improveBest: 0.25,
  });
  return { algorithm, decode: same, limits: PAPER_LIMITS };
}

/** Anneals the best schedule again and again, each time twice as slowly, starting from FFLPT. */
function annealing(instance: Instance, { seconds }: SolveContext): Solver {
  const jobs = instance.times.length;
  // The more jobs there are, the closer in time are those that share a batch.
  const temperature = (sum(instance.times) / jobs) * Math.min(0.1, 5 / jobs);
  const algorithm = iteratedLocalSearch<Genome>({
    initial: firstFitLongest(instance),
    perturbation: same,
    search: (start, context) =>
      simulatedAnnealing<Genome>({
        neighbourhood: (labels) => new ExchangeMoves(instance, labels),
        temperature,
        cooling: 0.93,
        iterations: 40,
        length: 25 * jobs * 2 ** Math.min(context.generation, 10),
      })(start, context),
    accept: 'equal',
  });
  return { algorithm, decode: same, limits: { generations: seconds === undefined ? 6 : Infinity } };
}

export const solvers = { annealing, bhga, sga };
