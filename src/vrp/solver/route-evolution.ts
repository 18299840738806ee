/*
 * A hybrid genetic search in which every member is improved by annealing and local search. One member is annealed
 * at a time, and a generation is an epoch of that. With too few steps for a population, one member gets all.
 *
 * Source: Vidal, Crainic, Gendreau, Lahrichi and Rei 2012; Vidal 2022.
 */
import type { ConstrainedFitness } from '../../constraint/constrained-fitness';
import { feasibleFirst } from '../../constraint/feasible-first';
import { evaluate, startsAfresh, type Algorithm, type Evaluating } from '../../core/algorithm';
import type { StepContext } from '../../core/context';
import { minimizing } from '../../core/goal';
import { PAUSE } from '../../core/pause';
import { bestOf, sortByFitness } from '../../core/ranking';
import type { Meter } from '../../engine/meter';
import { contest } from '../../selection/contest';
import { flawInPlan } from '../model/check-plan';
import type { RoutePlan } from '../problem';
import { fitnessOf } from '../report';
import { plansOf } from '../route-plans';
import { complete, construct, cross } from '../search/construction';
import type { Routes } from '../search/routes';
import type { Workspace } from '../search/workspace';
import { anneal } from './annealing';
import { admission } from './population';
import { MOST_MEMBERS, Schedule, stepsPerGeneration } from './schedule';
import {
  readState,
  storeState,
  type Annealing,
  type Member,
  type SearchState,
  type StoredState,
} from './state';

/** A binary tournament, since the population is small and its survival already favours the best. */
const TOURNAMENT_SIZE = 2;
/** Crossover needs two, so a run of one member keeps as many for the day when it is given more time. */
const FEWEST_KEPT = 2;
/** The search is finished after so many members in a row, and so many more for each stop, bring no better plan. */
const [PATIENCE, PATIENCE_FOR_EACH_STOP] = [20, 5];
/**
 * Only the local search exchanges whole tails, which windows often call for. It runs once in so many generations, or
 * in one for every so many stops if that is rarer, since its time grows with the stops and a generation's does not.
 */
const [DESCENT_INTERVAL, STOPS_FOR_EACH_INTERVAL] = [16, 64];

type Context = StepContext<ConstrainedFitness>;
type Work<R> = Evaluating<RoutePlan, ConstrainedFitness, R>;

function typicalEdgeCost({ model, order, count, rates, lengths, cost }: Routes): number {
  const driving = order
    .subarray(0, count)
    .reduce((sum, route) => sum + rates[route] * lengths[route], 0);
  return (driving || cost) / (model.size + count) || 1;
}

function annealingOf(best: Member, isChild: boolean): Annealing {
  return { plan: best.genome, best, cooled: 0, isChild };
}

/** @param initial - The user's plans, which may lack stops. */
export function routeEvolution(
  workspace: Workspace,
  initial: readonly RoutePlan[],
  meter: Meter,
): Algorithm<RoutePlan, ConstrainedFitness, StoredState> {
  const { model, routes, search, strict } = workspace;
  const goal = feasibleFirst(minimizing);
  const admit = admission(model);
  const descentInterval = Math.max(
    DESCENT_INTERVAL,
    Math.floor(model.size / STOPS_FOR_EACH_INTERVAL),
  );

  /** Scores a plan and hands it to the driver, which itself scores nothing more once time is up. */
  function adopted(genome: RoutePlan, { adopt }: Context): Member {
    const member = { genome, fitness: fitnessOf(model, genome) };
    adopt?.([member]);
    return member;
  }

  function* score(plan: RoutePlan, context: Context): Work<Member> {
    yield PAUSE;
    if (context.expired()) adopted(plan, context);
    return (yield* evaluate<RoutePlan, ConstrainedFitness>([plan]))[0];
  }

  /** The member after a local search, unless that is no better. */
  function* improved(member: Member, context: Context): Work<Member> {
    workspace.load(member.genome, strict);
    yield* search.descend(context.random, context.expired);
    return bestOf([member, yield* score(routes.plan(), context)], goal);
  }

  /** The user's plans made whole, or else one new plan, best first. */
  function* firstMembers(context: Context): Work<Member[]> {
    const { random, expired } = context;
    if (!initial.length) {
      yield* construct(workspace, strict, random, expired);
      return yield* evaluate<RoutePlan, ConstrainedFitness>([routes.plan()]);
    }
    const members: Member[] = [];
    for (const plan of initial) {
      workspace.load(plan, strict);
      // An optional stop may be inserted at the price of a tiny breach, so a whole plan also counts as it is.
      const whole = flawInPlan(model.problem, plan) ? [] : [adopted(routes.plan(), context)];
      yield PAUSE;
      // With no time left, a whole plan is only measured, and another is completed only if it is the first.
      if (expired() && (whole.length || members.length)) {
        members.push(...whole);
        continue;
      }
      yield* complete(workspace, random, expired);
      members.push(bestOf([adopted(routes.plan(), context), ...whole], goal));
      yield PAUSE;
    }
    return sortByFitness(members, goal).slice(0, MOST_MEMBERS);
  }

  function* breed({ population, prices }: SearchState, context: Context): Work<void> {
    const a = contest(population, TOURNAMENT_SIZE, context);
    // By place, since a stored population may hold one member twice.
    const b = contest(population.toSpliced(population.indexOf(a), 1), TOURNAMENT_SIZE, context);
    const [child] = yield* cross(
      workspace,
      [a.genome, b.genome],
      prices,
      context.random,
      context.expired,
    );
    workspace.load(child, prices);
  }

  /** Begins the next annealing: of the best plan again, of one of the user's, of a fresh plan or of a child. */
  function* withNextMember(
    state: SearchState,
    { populationSize, isOpenEnded }: Schedule,
    context: Context,
  ): Work<SearchState> {
    const { random, expired } = context;
    const { population, prices, annealed, waiting = [] } = state;
    // A run that is resumed with a little more time does better to warm its best plan up again than to start anew.
    // With no limit, each annealing has as long as all before it, and so can bear the full heat.
    if (populationSize === 1)
      return { ...state, current: annealingOf(bestOf(population, goal), !isOpenEnded) };
    const hasRoom = population.length < populationSize;
    if (hasRoom && waiting.length)
      return { ...state, current: annealingOf(waiting[0], true), waiting: waiting.slice(1) };
    const isChild = isOpenEnded ? !hasRoom : annealed >= populationSize && population.length > 1;
    yield* isChild ? breed(state, context) : construct(workspace, prices, random, expired);
    yield* search.descend(random, expired);
    return { ...state, current: annealingOf(yield* score(routes.plan(), context), isChild) };
  }

  function* afterEpoch(
    state: SearchState,
    schedule: Schedule,
    context: Context,
  ): Work<SearchState> {
    const { random, expired, generation } = context;
    const { current } = state;
    const cooled = schedule.nextCooled(state);
    const temperature = state.edgeCost * schedule.temperature(current.isChild, cooled);
    workspace.load(current.plan, state.prices);
    if (model.isTimed && (generation + 1) % descentInterval === 0)
      yield* search.descend(random, expired);
    // A last epoch that is cut to fit still ends with its local search and its checkpoint.
    const steps = Math.min(stepsPerGeneration(model.size), meter.left);
    const found = yield* anneal(workspace, { steps, temperature, random, expired, meter });
    const [plan, prices] = [routes.plan(), { ...routes.prices }];
    const best = bestOf([current.best, yield* score(found, context)], goal);
    return { ...state, prices, steps: meter.used, current: { ...current, plan, best, cooled } };
  }

  /** Ends an annealing with a local search, and offers its best plan to the population. */
  function* afterAnnealing(state: SearchState, size: number, context: Context): Work<SearchState> {
    const member = yield* improved(state.current.best, context);
    const others = state.annealed ? state.population : [];
    const isBest = others.every(({ fitness }) => goal.compare(member.fitness, fitness) < 0);
    const isKnown = others.some(({ genome }) => genome === member.genome);
    return {
      ...state,
      population: isKnown
        ? others
        : yield* admit(others, member, Math.max(FEWEST_KEPT, size), context),
      annealed: state.annealed + 1,
      stale: isBest ? 0 : state.stale + 1,
    };
  }

  return {
    name: 'solveVrp',
    goal,
    representation: plansOf(workspace),
    carryOver: startsAfresh,
    rescored: (state) => ({ ...state, stale: 0 }),
    finished: ({ stale }) => !model.size || stale > PATIENCE + PATIENCE_FOR_EACH_STOP * model.size,
    *start(context) {
      const [first, ...waiting] = yield* firstMembers(context);
      // The plan that is loaded sets the unit of temperature.
      if (context.expired()) workspace.load(first.genome, strict);
      const best = context.expired() ? first : yield* improved(first, context);
      return storeState({
        population: [best, ...waiting],
        current: annealingOf(best, false),
        annealed: 0,
        ...(waiting.length > 0 && { waiting }),
        prices: workspace.lenient,
        edgeCost: typicalEdgeCost(routes),
        stale: 0,
        setUp: 0,
      });
    },
    *step(stored, context) {
      let state = readState(stored);
      if (!context.generation) state = { ...state, setUp: context.budget?.spent ?? 0 };
      const schedule = new Schedule(model, state, context);
      if (state.current.cooled >= 1) state = yield* withNextMember(state, schedule, context);
      state = yield* afterEpoch(state, schedule, context);
      if (state.current.cooled >= 1)
        state = yield* afterAnnealing(state, schedule.populationSize, context);
      return storeState(state);
    },
  };
}
