import { evaluate, startsAfresh, type Algorithm, type AlgorithmState } from '../../core/algorithm';
import {
  checkFunction,
  checkInteger,
  checkNumber,
  checkOptions,
  checkPositive,
  refuse,
} from '../../core/check';
import type { StepContext } from '../../core/context';
import type { Population } from '../../core/individual';
import { withOwnState } from '../../core/own-state';
import { bestOf, rankedSlots } from '../../core/ranking';
import type { FreeGenome } from '../../core/representation';
import { clamp } from '../../genome/genes';
import type { OrVector } from '../../genome/or-vector';
import { buildGraph, type Graph, type Topology } from '../../topology/graph';
import { indices, tabulateReals } from '../../util/arrays';
import { addScaled, type Vector } from '../../util/vectors';
import {
  firstPopulation,
  populationOptions,
  type PopulationOptions,
} from '../stage/first-population';
import { isLost } from './plateau';
import { unitBox, type UnitBox } from './unit-box';

/**
 * Options of {@link particleSwarm}.
 *
 * @category Algorithms
 */
export interface ParticleSwarmOptions<F = number, G = readonly number[]> extends PopulationOptions<
  G,
  F
> {
  /** The particles. Default: 40, or as many as `schedule` names. */
  readonly populationSize?: number;
  /** The share of its velocity that a particle keeps; a function is asked at each move. Default: 0.7298. */
  readonly inertia?: number | ((context: StepContext<NoInfer<F>>) => number);
  /** The pull towards the particle's own best, c₁. Default: 1.49618. */
  readonly cognitive?: number;
  /** The pull towards its neighbourhood's best, c₂. Default: 1.49618. */
  readonly social?: number;
  /** The longest move in one gene, as a share of its range. Default: 0.5. */
  readonly maxVelocity?: number;
  /** Whose bests a particle sees. Default: the whole swarm's. */
  readonly topology?: Topology;
  /**
   * Moves particles one at a time, each seeing the bests found before it. Entries are ranks by
   * present fitness at the start of a generation, 0 for the best, and may repeat. Default: all
   * particles move at once.
   */
  readonly schedule?: readonly number[];
}

/**
 * Where a particle is, with each gene's range scaled to a length of 1.
 *
 * @category Algorithms
 */
export interface Particle<F = number> {
  readonly position: readonly number[];
  readonly velocity: readonly number[];
  /** The fitness at `position`. */
  readonly fitness: F;
}

/**
 * The state of a particle swarm. Member `i` of its population is the best that particle `i` has seen.
 *
 * @category Algorithms
 */
export interface ParticleSwarmState<F = number, G = readonly number[]> extends AlgorithmState<
  G,
  F
> {
  readonly particles: readonly Particle<F>[];
  /** Undefined if every particle sees the whole swarm. */
  readonly graph: Graph | undefined;
  /** Where the interval of each coordinate begins. Absent if all begin at 0. */
  readonly low?: readonly number[];
}

const CALLER = 'particleSwarm';

type Move<F> = (
  particle: Particle<F>,
  own: Vector,
  guide: Vector,
  context: StepContext<F>,
) => Omit<Particle<F>, 'fitness'>;

function createMove<F, G>(options: ParticleSwarmOptions<F, G>, { low, high }: UnitBox<G>): Move<F> {
  const { inertia = 0.7298, cognitive = 1.49618, social = 1.49618, maxVelocity = 0.5 } = options;
  if (typeof inertia !== 'function') checkNumber(CALLER, 'inertia', inertia);
  checkNumber(CALLER, 'cognitive', cognitive, 0);
  checkNumber(CALLER, 'social', social, 0);
  checkPositive(CALLER, 'maxVelocity', maxVelocity);
  return ({ position: from, velocity: old }, own, guide, context) => {
    const { random } = context;
    const kept = typeof inertia === 'function' ? inertia(context) : inertia;
    checkNumber(CALLER, 'inertia', kept);
    const velocity = tabulateReals(from.length, (i) => {
      const pull =
        cognitive * random.float() * (own[i] - from[i]) +
        social * random.float() * (guide[i] - from[i]);
      return clamp(kept * old[i] + pull, -maxVelocity, maxVelocity);
    });
    const position = tabulateReals(from.length, (i) => {
      const x = from[i] + velocity[i];
      // A particle that kept its velocity would stick to the wall.
      if (x < low[i] || x > high[i]) velocity[i] *= -0.5;
      return clamp(x, low[i], high[i]);
    });
    return { position, velocity };
  };
}

function swarmSize({
  schedule,
  populationSize,
}: Pick<ParticleSwarmOptions, 'schedule' | 'populationSize'>): number {
  if (schedule === undefined) return populationSize ?? 40;
  if (!Array.isArray(schedule) || !schedule.length)
    refuse(CALLER, 'schedule', 'a non-empty array of ranks', schedule);
  schedule.forEach((rank, i) =>
    checkInteger(CALLER, `schedule[${i}]`, rank, 0, (populationSize ?? Infinity) - 1),
  );
  return populationSize ?? schedule.reduce((a, b) => Math.max(a, b)) + 1;
}

/**
 * Particle swarm optimisation (PSO): particles fly towards their own best point and their
 * neighbourhood's.
 *
 * Choose it for quick progress on real variables; a `ringTopology()` makes it slower and more
 * thorough. Particles start at rest, stay within bounds, and their bests never worsen. While no fitness
 * tells them apart, they are drawn afresh. It takes records, matrices and lists of numbers and choices too.
 * With several objectives it finds only part of a front, so use {@link smpso}.
 *
 * Source: Kennedy and Eberhart 1995; the default constants are Clerc's. Cost: O(length) for each move.
 *
 * @example
 * ```ts
 * import { particleSwarm, reals, run } from 'allele';
 *
 * const algorithm = particleSwarm({ representation: reals({ length: 3, min: -5, max: 5 }) });
 * console.log(run(algorithm, { minimize: (x) => Math.hypot(...x) }).best);
 * ```
 * @category Algorithms
 */
export function particleSwarm<F = number, G extends FreeGenome = readonly number[], Erased = never>(
  options: ParticleSwarmOptions<F, OrVector<G, Erased>>,
): Algorithm<OrVector<G, Erased>, F, ParticleSwarmState<F, OrVector<G, Erased>>>;
export function particleSwarm<F, G extends FreeGenome>(
  options: ParticleSwarmOptions<F, G>,
): Algorithm<G, F, ParticleSwarmState<F, G>> {
  const own = ['inertia', 'cognitive', 'social', 'maxVelocity', 'topology', 'schedule'];
  checkOptions(CALLER, options, [...populationOptions, ...own]);
  const { representation, goal, topology, schedule } = options;
  const box = unitBox(CALLER, representation);
  const move = createMove(options, box);
  const populationSize = swarmSize(options);
  const populate = firstPopulation<G, F>(CALLER, { ...options, populationSize });
  if (topology !== undefined) checkFunction(CALLER, 'topology', topology);

  const frame = box.low.some(Boolean) ? { low: box.low } : {};
  const atRest = tabulateReals(box.length, () => 0);

  /** The groups of particles that move together, in order. */
  function turns(particles: readonly Particle<F>[], { goal }: StepContext<F>): number[][] {
    if (!schedule) return [indices(particles.length)];
    const ranked = rankedSlots(
      particles.map(({ position, fitness }) => ({ genome: position, fitness })),
      goal,
    );
    return schedule.map((rank) => [ranked[rank]]);
  }

  return withOwnState<G, F, ParticleSwarmState<F, G>>(['particles'], {
    name: CALLER,
    populationSize,
    goal,
    representation,
    carryOver: startsAfresh,
    *start(context) {
      const graph = topology && buildGraph(CALLER, topology, populationSize, context);
      const population = yield* populate(context);
      const particles = population.map(({ genome, fitness }) => ({
        position: box.toPoint(genome),
        velocity: atRest,
        fitness,
      }));
      return { population, particles, graph, ...frame };
    },
    *step({ graph, ...state }, context) {
      const population = state.population.slice();
      // Release 1.0.0 measured every coordinate from 0.
      const particles = state.particles.map((particle) =>
        state.low || !frame.low
          ? particle
          : { ...particle, position: addScaled(particle.position, 1, box.low) },
      );
      const lost = isLost(population, context);
      const leader = (seen: Population<G, F>): Vector =>
        box.toPoint(bestOf(seen, context.goal).genome);
      for (const movers of turns(particles, context)) {
        const global = leader(population);
        const moved = movers.map((i) => {
          if (lost)
            return { position: box.toPoint(representation.create(context)), velocity: atRest };
          const guide = graph ? leader([i, ...graph[i]].map((j) => population[j])) : global;
          return move(particles[i], box.toPoint(population[i].genome), guide, context);
        });
        const scored = yield* evaluate<G, F>(moved.map(({ position }) => box.toGenome(position)));
        movers.forEach((i, k) => {
          const { fitness } = scored[k];
          particles[i] = { position: moved[k].position, velocity: moved[k].velocity, fitness };
          if (context.goal.compare(fitness, population[i].fitness) <= 0) population[i] = scored[k];
        });
      }
      return { population, particles, graph, ...frame };
    },
    // A particle's position was not scored again, so it returns to its own best.
    rescored: ({ population, particles, graph }) => ({
      population,
      graph,
      ...frame,
      particles: population.map(({ genome, fitness }, i) => ({
        position: box.toPoint(genome),
        velocity: particles[i].velocity,
        fitness,
      })),
    }),
  });
}
