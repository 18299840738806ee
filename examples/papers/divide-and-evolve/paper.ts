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
import { chargeOf, compress, type BestPlans, type Point } from './plans';
import type { Router } from './router';
import type { Task } from './ground';
import type { Budget } from './budget';
import { addStation, drawStations, goalOf, mutateStation, stationSpace } from './stations';
import type { Stations } from './stations';

/** A child comes from crossover or from mutation, never both. */
function variation<F>(task: Task): VariationOptions<Stations, F> {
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
function scorer(
  router: Router,
  best: BestPlans,
): (stations: Stations) => ConstrainedFitness<Point> {
  const { task } = best;
  return (stations) => {
    const waypoints = [...stations.map(goalOf), task.goal];
    const { legs, violation } = decodeWaypoints(task.initial, waypoints, router.join);
    if (violation) return { value: [0, 0], violation };
    const { timeline, charge } = best.offer(legs);
    const busy = legs.filter(({ actions }) => actions.length);
    const spans = busy.reduce((sum, leg) => sum + compress(task, [leg]).makespan, 0);
    const charges = busy.reduce((sum, leg) => sum + chargeOf(best.objective, [leg]), 0);
    const value = [(timeline.makespan + spans) / 2, charge + charges / (busy.length || 1)] as const;
    return { value, violation };
  };
}

/** The (10, 70) evolution strategy, or NSGA-II for two objectives. Returns the evaluations made. */
export function evolveStations(router: Router, best: BestPlans, budget: Budget): number {
  const { evaluations, seconds, ...driver } = budget;
  const stop = { generations: evaluations ? undefined : 30, evaluations, seconds };
  const score = scorer(router, best);
  if (best.objective !== 'makespan') {
    const goal = constrainedPareto(['minimize', 'minimize']);
    const algorithm = nsga2({ ...variation<ConstrainedFitness<Point>>(best.task), goal });
    return run(algorithm, { ...driver, fitness: score, stop }).evaluations;
  }
  const algorithm = geneticAlgorithm({
    ...variation<ConstrainedFitness>(best.task),
    goal: feasibleFirst(minimizing),
    populationSize: 10,
    offspringSize: 70,
    selection: sequentialSelection(),
    replacement: muCommaLambda(),
  });
  const fitness = (stations: Stations): ConstrainedFitness => {
    const { value, violation } = score(stations);
    return { value: value[0], violation };
  };
  return run(algorithm, { ...driver, fitness, stop }).evaluations;
}
