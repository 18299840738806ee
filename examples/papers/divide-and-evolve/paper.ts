import {
  constrainedPareto,
  cutAndSpliceCrossover,
  decodeWaypoints,
  feasibleFirst,
  geneticAlgorithm,
  listDeleteMutation,
  minimizing,
  mixedCrossover,
  mixedMutation,
  muCommaLambda,
  nsga2,
  run,
  sequentialSelection,
} from 'allele';
import type { ConstrainedFitness, Representation, VariationOptions } from 'allele';
import type { Planner } from './planner';
import { chargeOf, compress, type BestPlans, type Point } from './plans';
import type { Budget } from './budget';
import { addStation, drawStations, goalOf, mutateStation, stationSpace } from './stations';
import type { Stations } from './stations';

/** A child comes from crossover or from mutation, never both. */
function variation<F>({ task }: Planner): VariationOptions<Stations, F> {
  const space = stationSpace(task);
  const mutation = mixedMutation<Stations>(
    [
      (stations, { random }) => addStation(space, stations, random),
      listDeleteMutation(),
      (stations, { random }) => mutateStation(space, stations, random),
    ],
    { weights: [25, 25, 50] },
  );
  const representation: Representation<Stations> = {
    create: ({ random }) => drawStations(space, random),
    validate: (value) => (Array.isArray(value) ? undefined : 'a list of stations'),
    crossover: mixedCrossover<Stations>(
      [cutAndSpliceCrossover(), (a, b, context) => [mutation(a, context), mutation(b, context)]],
      { weights: [25, 75] },
    ),
    mutation,
  };
  return { representation, crossoverRate: 1, mutationRate: 0 };
}

/** Sections 4.1 and 4.2: the legs' own figures are mixed in, against lists that grow to no purpose. */
function score(planner: Planner, best: BestPlans, stations: Stations): ConstrainedFitness<Point> {
  const { task, join } = planner;
  const waypoints = [...stations.map(goalOf), task.goal];
  const { legs, violation } = decodeWaypoints(task.initial, waypoints, join);
  if (violation) return { value: [0, 0], violation };
  const { timeline, charge } = best.offer(legs);
  const busy = legs.filter(({ actions }) => actions.length);
  const spans = busy.reduce((sum, leg) => sum + compress(task, [leg]).makespan, 0);
  const charges = busy.reduce((sum, leg) => sum + chargeOf(best.objective, [leg]), 0);
  const value = [(timeline.makespan + spans) / 2, charge + charges / (busy.length || 1)] as const;
  return { value, violation };
}

/** The (10, 70) evolution strategy, or NSGA-II for two objectives. Returns the evaluations made. */
export function evolveStations(planner: Planner, best: BestPlans, budget: Budget): number {
  const { evaluations, seconds, ...driver } = budget;
  const stop = { generations: evaluations ? undefined : 30, evaluations, seconds };
  if (best.objective !== 'makespan') {
    const goal = constrainedPareto(['minimize', 'minimize']);
    const algorithm = nsga2({ ...variation<ConstrainedFitness<Point>>(planner), goal });
    const fitness = (stations: Stations): ConstrainedFitness<Point> =>
      score(planner, best, stations);
    return run(algorithm, { ...driver, fitness, stop }).evaluations;
  }
  const algorithm = geneticAlgorithm({
    ...variation<ConstrainedFitness>(planner),
    goal: feasibleFirst(minimizing),
    populationSize: 10,
    offspringSize: 70,
    selection: sequentialSelection(),
    replacement: muCommaLambda(),
  });
  const fitness = (stations: Stations): ConstrainedFitness => {
    const { value, violation } = score(planner, best, stations);
    return { value: value[0], violation };
  };
  return run(algorithm, { ...driver, fitness, stop }).evaluations;
}
