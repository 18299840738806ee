import {
  compactLabels,
  createRandom,
  groupLabels,
  localSearchMutation,
  memeticAlgorithm,
  run,
  steadyStateReplacement,
  tabuSearch,
  uniformSelection,
  type Algorithm,
  type MergeTable,
  type TabuSearchOptions,
} from 'allele';
import type { SolveContext } from '../../runner';
import { dsatur, type DsaturResult } from './dsatur';
import { RecolourMoves } from './moves';
import { coloursOf, type Colouring, type Graph } from './problem';

/** Enough backtracking to prove the optimum of a small graph. */
const PROOF_CHECKS = 2_000_000;
/** Moves without a gain that end a tabu search, at the first attempt. */
const PATIENCE = 4000;

type Tabu = TabuSearchOptions<Colouring>;

/** The hybrid evolutionary algorithm of Galinier and Hao 1999. */
function hybridAlgorithm(
  vertices: number,
  colours: number,
  tabu: Tabu,
  fitness: (colouring: Colouring) => number,
): Algorithm<Colouring> {
  return memeticAlgorithm({
    representation: groupLabels({ length: vertices, maxGroups: colours }),
    populationSize: 8,
    offspringSize: 2,
    selection: uniformSelection(),
    crossoverRate: 1,
    mutationRate: 0,
    improve: localSearchMutation({ search: tabuSearch<Colouring>(tabu), fitness }),
    replacement: steadyStateReplacement(),
  });
}

/**
 * Starts from DSATUR, and takes away one colour at a time: by tabu search from the last colouring,
 * or failing that by the hybrid. After a failure it ends, or under a time limit doubles its patience.
 */
export function reduceColours(
  { vertices, edges }: Graph,
  table: MergeTable,
  enough: number,
  { seed, seconds, secondsLeft, onGeneration }: SolveContext,
): DsaturResult {
  const random = createRandom(seed);
  const expired = (): boolean => !secondsLeft();
  const start = dsatur(table, { enough, maxChecks: PROOF_CHECKS, expired });
  const { checks, exhausted } = start;
  let { colouring } = start;
  const totals = { generation: 0, evaluations: 0 };
  const report = (): void => onGeneration({ ...totals, best: { fitness: coloursOf(colouring) } });
  const clashes = (labels: Colouring): number =>
    edges.reduce((sum, edge) => sum + +(labels[edge[0]] === labels[edge[1]]), 0);
  const succeeds = (algorithm: Algorithm<Colouring>, stagnation?: number): boolean => {
    if (expired()) return false;
    const stop = { target: 0, stagnation, seconds: secondsLeft() };
    const result = run(algorithm, { minimize: clashes, stop, seed: random.int(2 ** 31) });
    if (!result.best.fitness) colouring = compactLabels(result.best.genome);
    totals.generation += result.generations;
    totals.evaluations += result.evaluations;
    report();
    return !result.best.fitness;
  };
  report();
  for (let patience = PATIENCE; !exhausted && coloursOf(colouring) > enough && !expired();) {
    const colours = coloursOf(colouring) - 1;
    const tabu: Tabu = {
      neighbourhood: (genome) => new RecolourMoves(table, colours, checks, genome),
      tenure: { min: 3, max: 20 },
      stagnation: patience,
    };
    const initial = colouring.map((colour) => (colour < colours ? colour : random.int(colours)));
    if (succeeds(tabuSearch<Colouring>({ ...tabu, initial }))) continue;
    if (succeeds(hybridAlgorithm(vertices, colours, tabu, clashes), 25)) continue;
    if (seconds === undefined) break;
    patience *= 2;
  }
  return { colouring, checks, exhausted };
}
