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
}

export interface Settings {
  readonly representation: Representation<RoutePlan>;
  readonly generations: number;
  readonly start: RoutePlan | undefined;
}

type Context = StepContext<ConstrainedFitness>;
type Work<R> = Evaluating<RoutePlan, ConstrainedFitness, R>;
const P = (): any => (globalThis as any).P ?? {};

/** Steps of ruin and recreate in a generation. */
export const stintFor = (stops: number): number => Math.min(1000, 50 * stops);

export function routeEvolution(
  workshop: Workshop,
  { representation, generations, start }: Settings,
): Algorithm<RoutePlan, ConstrainedFitness, RouteState> {
  const { model, routes, search } = workshop;
  const goal = feasibleFirst(minimizing);
  const [admit, select] = [admission(model), tournament({ size: 2 })];
  const stint = stintFor(model.size);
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

  /** The generations that the run will have in all, by its limit or at its pace so far. */
  function expected({ generation, budget }: Context): number {
    const spent = budget?.spent ?? 0;
    return Math.min(generations, spent > 0 ? (0.99 * (generation + 1)) / spent : Infinity);
  }

  function* nextPupil(state: RouteState, size: number, context: Context): Work<Pupil> {
    const { random, expired } = context;
    const { population, prices, graduates } = state;
    const isChild = graduates >= size && population.length > 1;
    if (isChild) {
      const [a] = select(population, 1, context);
      const [b] = select(
        population.filter((member) => member !== a),
        1,
        context,
      );
      workshop.load(workshop.cross(a.genome, b.genome, prices, random, expired)[0], prices);
    } else workshop.build(prices, random, expired);
    if (P().ds ?? 1) search.descend(random, expired);
    const plan = routes.plan();
    return { plan, best: yield* score(plan, context), cooled: 0, isChild };
  }

  return {
    name: 'solveVrp',
    goal,
    representation,
    carryOver: startsAfresh,
    finished: ({ stale }) => !model.size || stale > 20 + 5 * model.size,
    *start(context) {
      const { random, expired } = context;
      if (start) {
        workshop.load(start, workshop.strict);
        workshop.complete(random, expired);
      } else workshop.build(workshop.strict, random, expired);
      const first = yield* score(routes.plan(), context);
      const best = better(first, yield* polished(first.genome, context));
      const driven = routes.order
        .subarray(0, routes.count)
        .reduce(
          (sum, route) => sum + model.kinds[routes.kindOf[route]].rate * routes.lengths[route],
          0,
        );
      const leg = (driven || routes.cost) / (model.size + routes.count) || 1;
      const pupil = { plan: best.genome, best, cooled: 0, isChild: false };
      return { population: [best], pupil, graduates: 0, prices: workshop.lenient, leg, stale: 0 };
    },
    *step(state, context) {
      const { random, expired, generation } = context;
      const total = expected(context);
      const perStop = (total * stint) / model.size;
      const founding = P().fo ?? 300;
      const fits = Math.min(P().mp ?? 12, Math.floor(((P().sh ?? 0.4) * perStop) / founding));
      const size = fits < (P().mn ?? 4) ? 1 : fits;
      const pupil = state.pupil.cooled < 1 ? state.pupil : yield* nextPupil(state, size, context);
      const planned =
        size === 1 && !state.graduates
          ? Infinity
          : ((pupil.isChild ? (P().ch ?? 50) : founding) * model.size) / stint;
      const left = Math.min((1 - pupil.cooled) * planned, total - generation);
      const cooled = left <= 1.001 ? 1 : pupil.cooled + (1 - pupil.cooled) / left;
      const hot = pupil.isChild
        ? (P().tc ?? 0.1)
        : (P().t0 ?? 0.5) * Math.min(1, (perStop / (P().pp ?? 300)) ** (P().pe ?? 0.7));
      const temperature = state.leg * hot * (Math.min(hot, P().t1 ?? 0.02) / hot) ** cooled;
      workshop.load(pupil.plan, state.prices);
      const found = anneal(workshop, { steps: stint, temperature, random, expired });
      const [plan, prices] = [routes.plan(), { ...routes.prices }];
      let best = better(pupil.best, yield* score(found, context));
      if (cooled < 1) return { ...state, prices, pupil: { ...pupil, plan, best, cooled } };
      best = better(best, yield* polished(best.genome, context));
      const pool = state.graduates ? state.population : [];
      const stale = pool.every(({ fitness }) => goal.compare(best.fitness, fitness) < 0)
        ? 0
        : state.stale + 1;
      const population = admit(pool, best, Math.max(2, size), context);
      return {
        ...state,
        population,
        prices,
        stale,
        graduates: state.graduates + 1,
        pupil: { ...pupil, plan, best, cooled },
      };
    },
  };
}
