/*
 * A hybrid genetic search in which every member is educated by annealing and local search. One member is at school
 * at a time, and a generation is a stint of its annealing. With too few steps for a population, one member gets all.
 */
import type { ConstrainedFitness } from '../../constraint/constrained-fitness';
import { feasibleFirst } from '../../constraint/feasible-first';
import {
  evaluate,
  startsAfresh,
  type Algorithm,
  type AlgorithmState,
  type Evaluating,
} from '../../core/algorithm';
import { expectedGenerations } from '../../core/budget';
import type { StepContext } from '../../core/context';
import { minimizing } from '../../core/goal';
import type { Representation } from '../../core/representation';
import { tournament } from '../../selection/tournament';
import type { RoutePlan } from '../problem';
import { fitnessOf } from '../report';
import type { Prices } from '../search/routes';
import { Workshop } from '../search/workshop';
import { anneal } from './annealing';
import { admission, type Member } from './pool';
import { schoolingFor, stintFor } from './schooling';

/** The member that is being annealed. */
interface Pupil {
  readonly plan: RoutePlan;
  readonly best: Member;
  /** How far it has cooled, from 0 to 1. */
  readonly cooled: number;
  readonly isChild: boolean;
}

export interface RouteState extends AlgorithmState<RoutePlan, ConstrainedFitness> {
  readonly pupil: Pupil;
  /** The members that have been through school. Until there is one, `population` holds the first plan. */
  readonly graduates: number;
  readonly prices: Readonly<Prices>;
  /** The cost of a typical leg, which is the unit of temperature. */
  readonly leg: number;
  /** Graduates since the last that was better than all before. */
  readonly stale: number;
  /** The share of the time that went on the first plan. */
  readonly setUp: number;
}

export interface Settings {
  readonly representation: Representation<RoutePlan>;
  readonly start: RoutePlan | undefined;
}

type Context = StepContext<ConstrainedFitness>;
type Work<R> = Evaluating<RoutePlan, ConstrainedFitness, R>;

export function routeEvolution(
  workshop: Workshop,
  { representation, start }: Settings,
): Algorithm<RoutePlan, ConstrainedFitness, RouteState> {
  const { model, routes, search } = workshop;
  const goal = feasibleFirst(minimizing);
  const [admit, select] = [admission(model), tournament({ size: 2 })];
  const better = (a: Member, b: Member): Member => (goal.compare(b.fitness, a.fitness) < 0 ? b : a);

  /** Once time is up the driver scores nothing more, so what was found by then is handed to it. */
  function* score(plan: RoutePlan, { expired, adopt }: Context): Work<Member> {
    if (expired()) adopt?.([{ genome: plan, fitness: fitnessOf(model, plan) }]);
    return (yield* evaluate<RoutePlan, ConstrainedFitness>([plan]))[0];
  }

  function* polished(plan: RoutePlan, context: Context): Work<Member> {
    workshop.load(plan, workshop.strict);
    search.descend(context.random, context.expired);
    return yield* score(routes.plan(), context);
  }

  function* nextPupil(state: RouteState, size: number, context: Context): Work<Pupil> {
    const { random, expired } = context;
    const { population, prices, graduates } = state;
    if (size === 1) {
      // A run that is resumed with a little more time does better to warm its best plan up again than to start anew.
      const best = population.reduce(better);
      return { plan: best.genome, best, cooled: 0, isChild: true };
    }
    const isChild = graduates >= size && population.length > 1;
    if (isChild) {
      const [a] = select(population, 1, context);
      // By place, since a stored pool may hold one member twice.
      const [b] = select(population.toSpliced(population.indexOf(a), 1), 1, context);
      workshop.load(workshop.cross(a.genome, b.genome, prices, random, expired)[0], prices);
    } else workshop.build(prices, random, expired);
    search.descend(random, expired);
    const plan = routes.plan();
    return { plan, best: yield* score(plan, context), cooled: 0, isChild };
  }

  function* graduate(state: RouteState, size: number, context: Context): Work<RouteState> {
    const member = better(state.pupil.best, yield* polished(state.pupil.best.genome, context));
    const pool = state.graduates ? state.population : [];
    const isBest = pool.every(({ fitness }) => goal.compare(member.fitness, fitness) < 0);
    const isKnown = pool.some(({ genome }) => genome === member.genome);
    const population = isKnown ? pool : admit(pool, member, Math.max(2, size), context);
    return {
      ...state,
      population,
      graduates: state.graduates + 1,
      stale: isBest ? 0 : state.stale + 1,
    };
  }

  return {
    name: 'solveVrp',
    goal,
    representation,
    carryOver: startsAfresh,
    rescored: (state) => ({ ...state, stale: 0 }),
    finished: ({ stale }) => !model.size || stale > 20 + 5 * model.size,
    *start(context) {
      const { random, expired } = context;
      if (start) {
        workshop.load(start, workshop.strict);
        workshop.complete(random, expired);
      } else workshop.build(workshop.strict, random, expired);
      const [first] = yield* evaluate<RoutePlan, ConstrainedFitness>([routes.plan()]);
      const best = expired() ? first : better(first, yield* polished(first.genome, context));
      const driven = routes.order
        .subarray(0, routes.count)
        .reduce(
          (sum, route) => sum + model.kinds[routes.kindOf[route]].rate * routes.lengths[route],
          0,
        );
      const leg = (driven || routes.cost) / (model.size + routes.count) || 1;
      const pupil = { plan: best.genome, best, cooled: 0, isChild: false };
      return {
        population: [best],
        pupil,
        graduates: 0,
        prices: workshop.lenient,
        leg,
        stale: 0,
        setUp: 0,
      };
    },
    *step(state, context) {
      const { random, expired, generation, budget } = context;
      const setUp = generation ? state.setUp : (budget?.spent ?? 0);
      const total = expectedGenerations(context, setUp, 0.99);
      const { populationSize, length, heat } = schoolingFor(model, state.pupil.plan.length, total);
      const pupil =
        state.pupil.cooled < 1 ? state.pupil : yield* nextPupil(state, populationSize, context);
      const planned = populationSize === 1 && !state.graduates ? Infinity : length(pupil.isChild);
      const left = Math.min((1 - pupil.cooled) * planned, total - generation);
      const cooled = left <= 1.001 ? 1 : pupil.cooled + (1 - pupil.cooled) / left;
      // Until the pace is known, the first plan is not put at risk.
      const temperature = state.leg * heat(pupil.isChild, total < Infinity ? cooled : 1);
      workshop.load(pupil.plan, state.prices);
      // Only the local search exchanges whole tails, which windows often call for.
      if (model.isTimed && (generation + 1) % Math.max(16, model.size >> 6) === 0)
        search.descend(random, expired);
      const found = anneal(workshop, { steps: stintFor(model.size), temperature, random, expired });
      const [plan, prices] = [routes.plan(), { ...routes.prices }];
      const best = better(pupil.best, yield* score(found, context));
      const next = { ...state, setUp, prices, pupil: { ...pupil, plan, best, cooled } };
      return cooled < 1 ? next : yield* graduate(next, populationSize, context);
    },
  };
}
