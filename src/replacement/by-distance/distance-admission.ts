import { checkNumber, checkOptions, refuse } from '../../core/check';
import { ranksAsFailed, type Goal } from '../../core/goal';
import type { Individual } from '../../core/individual';
import type { Memory } from '../../core/memory';
import type { Distance } from '../../core/operators';
import { bestOf, checkPopulation, worstIndex } from '../../core/ranking';
import { checkedDistance } from './checked-distance';
import type { DistanceReplacement } from './distance-replacement';
import { toPolicy, type ThresholdPolicy } from './threshold';

/**
 * Options of {@link distanceAdmission}.
 *
 * @category Replacements
 */
export interface DistanceAdmissionOptions<G> {
  /** How far apart two genomes are. If it is not symmetric, return the larger direction. */
  readonly distance: Distance<G>;
  /** The least distance from every member: a number, or a policy such as {@link adaptiveThreshold}. */
  readonly threshold: number | ThresholdPolicy;
  /** The key of the threshold in the run's memory. Default: `distanceAdmission`. */
  readonly name?: string;
}

/**
 * Where admission by distance stands.
 *
 * @category Replacements
 */
export interface AdmissionState {
  /** The least distance now asked. */
  readonly threshold: number;
  /** Children rejected since the last was admitted. */
  readonly rejections: number;
  /** Children admitted in all. */
  readonly admissions: number;
}

/** The rule of {@link distanceAdmission}, one child at a time. */
export interface Gate<G> {
  readonly initial: AdmissionState;
  /** Puts the child in the population if it may enter. */
  offer<H extends G, F>(
    population: Individual<H, F>[],
    child: Individual<H, F>,
    state: AdmissionState,
    goal: Goal<F>,
  ): AdmissionState;
}

export function createGate<G>(caller: string, options: DistanceAdmissionOptions<G>): Gate<G> {
  const distance = checkedDistance(caller, options.distance);
  const policy = toPolicy(caller, options.threshold);
  return {
    initial: { threshold: policy.initial, rejections: 0, admissions: 0 },
    offer(population, child, state, goal) {
      const { threshold } = state;
      const populationSize = population.length;
      const improved = goal.compare(child.fitness, bestOf(population, goal).fitness) < 0;
      const near = population.findIndex(({ genome }) => distance(child.genome, genome) < threshold);
      const failed = ranksAsFailed(child.fitness, goal);
      // A lone member is the best as well as the worst.
      const admitted = improved || (near < 0 && populationSize > 1 && !failed);
      if (admitted) population[near < 0 ? worstIndex(population, goal) : near] = child;
      const rejections = admitted ? 0 : state.rejections + 1;
      const next = policy.next({ threshold, improved, rejections, populationSize });
      checkNumber(caller, 'the result of threshold.next', next, 0);
      return { threshold: next, rejections, admissions: state.admissions + +admitted };
    },
  };
}

/**
 * Admission by distance, the population management of MA|PM: a child replaces the worst member only
 * if it is at least a threshold away from every member.
 *
 * A new best always enters, in place of a member that is too near if there is one, so the best never
 * worsens. With threshold 2 and members at 0, 5 and 9 on a line, a child at 7 enters and one at 6
 * does not. A failed evaluation never enters.
 *
 * Source: Sörensen and Sevaux 2006. Cost: at most n distances for each child.
 *
 * @example
 * ```ts
 * import { distanceAdmission, euclideanDistance, evolve, reals } from 'allele';
 *
 * const { population } = evolve({
 *   representation: reals({ length: 1, min: 0, max: 1 }),
 *   maximize: ([x]) => Math.sin(5 * Math.PI * x) ** 6,
 *   replacement: distanceAdmission({ distance: euclideanDistance(), threshold: 0.005 }),
 *   stop: { generations: 10 },
 * });
 * console.log(new Set(population.map(({ genome }) => genome[0].toFixed(1))));
 * ```
 * @category Replacements
 */
export function distanceAdmission<G>(
  options: DistanceAdmissionOptions<G>,
): DistanceReplacement<G, { readonly memory?: Memory }> {
  const caller = 'distanceAdmission';
  checkOptions(caller, options, ['distance', 'threshold', 'name']);
  const gate = createGate(caller, options);
  const key = { name: options.name ?? caller };
  const adapts = typeof options.threshold !== 'number';
  return (parents, offspring, { goal, memory: given }) => {
    checkPopulation(caller, parents);
    const memory = adapts
      ? (given ??
        refuse(caller, 'context.memory', 'a createMemory(), for a threshold policy', given))
      : undefined;
    const population = parents.slice();
    let state = memory?.get<AdmissionState>(key) ?? gate.initial;
    for (const child of offspring) state = gate.offer(population, child, state, goal);
    memory?.set(key, state);
    return population;
  };
}
