import { startsAfresh, type Algorithm, type AlgorithmState } from '../../core/algorithm';
import { checkOptions } from '../../core/check';
import type { Individual, Population } from '../../core/individual';
import { withOwnState } from '../../core/own-state';
import { bestOf } from '../../core/ranking';
import type { Random } from '../../core/random';
import type { FreeGenome } from '../../core/representation';
import { clamp } from '../../genome/genes';
import { checkParetoGoal, type ParetoGoal } from '../../multi-objective/pareto-goal';
import { bestFronts } from '../../multi-objective/survival/by-fronts';
import { thinByCrowding } from '../../multi-objective/survival/thin-by-crowding';
import { crowdedTournament } from '../../multi-objective/tournaments';
import { polynomialStep } from '../../mutation/numeric/polynomial-mutation';
import type { Vector } from '../../util/vectors';
import { unitBox, type UnitBox } from '../continuous/unit-box';
import {
  firstPopulation,
  POPULATION_SIZE,
  populationOptions,
  type PopulationOptions,
} from '../stage/first-population';
import { inRounds } from '../stage/round-stream';

/**
 * Options of {@link smpso}. `populationSize` is both the number of particles and the most leaders.
 *
 * @category Algorithms
 */
export interface SmpsoOptions<G, F> extends PopulationOptions<G, F> {
  /** The objectives, from {@link pareto} or {@link constrainedPareto}. */
  readonly goal: ParetoGoal<F>;
}

/**
 * The state of {@link smpso}. Its population is the leaders: the front found so far.
 *
 * @category Algorithms
 */
export interface SmpsoState<G, F> extends AlgorithmState<G, F> {
  /** Each gene's range is scaled to a length of 1. `best` is the last genome that no earlier best beat. */
  readonly particles: readonly {
    readonly position: readonly number[];
    readonly velocity: readonly number[];
    readonly best: Individual<G, F>;
  }[];
}

interface Motion {
  readonly position: Vector;
  readonly velocity: Vector;
}

type Limits = Pick<UnitBox<unknown>, 'low' | 'high'>;

/** The share of its velocity that a particle keeps. More would carry it further past its leaders. */
const INERTIA = 0.1;
/** Every so many particles are mutated after their move. */
const TURBULENCE = 6;

function move(
  from: Motion,
  own: Vector,
  leader: Vector,
  { low, high }: Limits,
  random: Random,
): Motion {
  const [cognitive, social] = [1.5 + random.float(), 1.5 + random.float()];
  const sum = cognitive + social;
  // It is negative, so about half of all moves lead away from both guides.
  const constriction = sum > 4 ? 2 / (2 - sum - Math.sqrt(sum * (sum - 4))) : 1;
  const [toOwn, toLeader] = [cognitive * random.float(), social * random.float()];
  const velocity = from.position.map((x, i) => {
    const pull = toOwn * (own[i] - x) + toLeader * (leader[i] - x);
    return clamp(constriction * (INERTIA * from.velocity[i] + pull), -0.5, 0.5);
  });
  const position = from.position.map((x, i) => {
    const next = x + velocity[i];
    if (next < low[i] || next > high[i]) velocity[i] *= -1;
    return clamp(next, low[i], high[i]);
  });
  return { position, velocity };
}

function disturbed(position: Vector, { low, high }: Limits, random: Random): Vector {
  return position.map((x, i) =>
    random.int(position.length)
      ? x
      : clamp(x + polynomialStep(x - low[i], 20, random.float()), low[i], high[i]),
  );
}

/**
 * The speed-constrained multi-objective particle swarm (SMPSO): {@link particleSwarm} for several
 * objectives. Particles follow leaders drawn from the front so far, the lonelier the likelier.
 *
 * It suits two or three objectives, and copes well with many local fronts.
 *
 * Source: Nebro, Durillo, García-Nieto, Coello Coello, Luna and Alba 2009. Cost: O(m n² log n) a generation.
 *
 * @example
 * ```ts
 * import { pareto, reals, run, smpso } from 'allele';
 *
 * const representation = reals({ length: 3, min: 0, max: 1 });
 * const goal = pareto(['minimize', 'minimize']);
 * const { front } = run(smpso({ representation, goal }), {
 *   fitness: ([x, y, z]) => [x + y * y, 1 - x + z * z],
 *   stop: { generations: 20 },
 * });
 * console.log(front.length, front[0]?.fitness);
 * ```
 * @category Algorithms
 */
export function smpso<G extends FreeGenome, F>(
  options: SmpsoOptions<G, F>,
): Algorithm<G, F, SmpsoState<G, F>> {
  const name = 'smpso';
  checkOptions(name, options, populationOptions);
  const { representation, goal, populationSize = POPULATION_SIZE } = options;
  checkParetoGoal(name, goal);
  const box = unitBox(name, representation);
  const populate = firstPopulation<G, F>(name, options);
  const drawLeaders = crowdedTournament();
  const leadersOf = (members: Population<G, F>): Population<G, F> =>
    bestFronts(goal.front(members), populationSize, goal, thinByCrowding);
  type Arrival = Motion & { readonly particle: number; readonly member: Individual<G, F> };
  return withOwnState<G, F, SmpsoState<G, F>>(['particles'], {
    name,
    populationSize,
    goal,
    representation,
    carryOver: startsAfresh,
    takeIn: (state, members) => ({
      ...state,
      population: leadersOf(state.population.concat(members)),
    }),
    *start(context) {
      const members = yield* populate(context);
      const velocity = box.low.map(() => 0);
      const particles = members.map((best) => ({
        position: box.toPoint(best.genome),
        velocity,
        best,
      }));
      return { population: leadersOf(members), particles };
    },
    ...inRounds<G, F, SmpsoState<G, F>, Arrival>({
      size: populationSize,
      proposer({ population, particles }) {
        let leaders: Population<G, F> | undefined;
        return (turn, context) => {
          const particle = turn % particles.length;
          leaders ??= drawLeaders(population, particles.length, context);
          const [own, leader] = [particles[particle].best, leaders[particle]].map(({ genome }) =>
            box.toPoint(genome),
          );
          const { velocity, position: landing } = move(
            particles[particle],
            own,
            leader,
            box,
            context.random,
          );
          const position =
            particle % TURBULENCE ? landing : disturbed(landing, box, context.random);
          const genome = box.toGenome(position);
          return {
            genome,
            score: (fitness) => ({ particle, position, velocity, member: { genome, fitness } }),
          };
        };
      },
      absorb(state, arrivals) {
        const particles = state.particles.slice();
        for (const { particle, member, position, velocity } of arrivals) {
          const { best } = particles[particle];
          particles[particle] = {
            position,
            velocity,
            best: bestOf([member, best], goal),
          };
        }
        return {
          population: leadersOf(state.population.concat(arrivals.map(({ member }) => member))),
          particles,
        };
      },
    }),
    rescored: ({ population, particles }) => ({
      population: leadersOf([...new Set([...population, ...particles.map(({ best }) => best)])]),
      particles,
    }),
  });
}
