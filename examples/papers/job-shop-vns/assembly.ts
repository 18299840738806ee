import {
  chain,
  insertionMutation,
  insertionNeighbourhood,
  permutationWithRepetition,
  repeatedMutation,
  sampledDescent,
  swapMutation,
  swapNeighbourhood,
  tabuSearch,
  variableNeighbourhoodSearch,
  type Representation,
  type SearchAlgorithm,
} from 'allele';
import { criticalMoves } from './critical-moves';
import { dispatching, type Sequence } from './decoder';
import type { JobShop } from './instance';

const exchange = swapMutation();
const insert = insertionMutation();

const sequencesOf = ({ jobs }: JobShop): Representation<Sequence> =>
  permutationWithRepetition(jobs.map((job) => job.length));

const operationsOf = ({ jobs, machineCount }: JobShop): number => jobs.length * machineCount;

/** One draw for each ordered pair of positions. */
const drawsOf = (shop: JobShop): number =>
  Math.max(1, operationsOf(shop) * (operationsOf(shop) - 1));

/** The paper's Fig. 2: a chained perturbation, then draws that turn to the other move on failure. */
export const modifiedVns = (shop: JobShop): SearchAlgorithm<Sequence> =>
  variableNeighbourhoodSearch({
    representation: sequencesOf(shop),
    perturbations: [chain<Sequence>(exchange, insert, exchange)],
    search: sampledDescent<Sequence>({
      neighbourhoods: [swapNeighbourhood(), insertionNeighbourhood()],
      iterations: drawsOf(shop),
    }),
    accept: 'equal',
  });

/** The paper's baseline, Fig. 1: it shakes by insertion and searches by exchange. */
export const basicVns = (shop: JobShop): SearchAlgorithm<Sequence> =>
  variableNeighbourhoodSearch({
    representation: sequencesOf(shop),
    perturbations: [insert],
    search: sampledDescent<Sequence>({
      neighbourhoods: [swapNeighbourhood()],
      iterations: drawsOf(shop),
      accept: 'better',
    }),
  });

/** A result this much longer than the present one, as a share, is still searched from. */
const SLACK = 0.01;

/** The same VNS round a tabu search on the critical path, from a dispatching rule's schedule. */
export const criticalPathVns = (shop: JobShop): SearchAlgorithm<Sequence> =>
  variableNeighbourhoodSearch({
    representation: sequencesOf(shop),
    initial: dispatching(shop),
    perturbations: [1, 2, 4, 8].map((count) => repeatedMutation<Sequence>(insert, { count })),
    search: tabuSearch({
      neighbourhood: criticalMoves(shop),
      tenure: { min: 4, max: 10 },
      stagnation: 2500,
    }),
    accept: (found, present) => found.fitness <= present.fitness * (1 + SLACK),
  });
