import { mutationNeighbourhood, run, simulatedAnnealing, withRestarts } from 'allele';
import { Errands } from './errands';
import type { Action, State } from './ground';
import { layersOf, routesTo, type Layer, type Route } from './layers';
import { outlines, type Outline } from './outlines';
import { FEW_ACTIONS, type Leg, type Planner } from './planner';
import { keyOf, successor } from './search';
import { Timeline } from './timeline';

/** The most legs remembered, and the most lists of routes. */
const MAX_REMEMBERED = 100_000;
/** Outlines that one annealing tries for each pair of open goals. */
const EFFORT = 30;
/** Several short annealings leave a deep local optimum more often than a long one. */
const STARTS = 3;
const TEMPERATURES = 10;
/** The cost of an outline that gives no plan. */
const PENALTY = 1e30;

type Plan = readonly Action[];

const workOf = (plan: Plan): number => plan.reduce((sum, { duration }) => sum + duration, 0);

const legOf = (from: State, actions: Plan | undefined): Leg | undefined =>
  actions && { actions, end: actions.reduce(successor, from) };

function remembered<T>(memory: Map<string, T>, key: string, make: () => T): T {
  if (!memory.has(key)) {
    if (memory.size >= MAX_REMEMBERED) memory.clear();
    memory.set(key, make());
  }
  return memory.get(key) as T;
}

/**
 * Stands for the paper's CPT: it seeks the least makespan of a leg, which forward search does only on
 * tiny tasks. Where each goal has a layer to itself, it anneals the choice and the interleaving of their
 * routes. Other legs go to the forward search. It knows nothing of charges.
 */
export class Router {
  readonly #layerOf: (atom: number) => Layer;
  readonly #errands: Errands;
  readonly #routes = new Map<string, Route[]>();
  readonly #legs = new Map<string, Plan | undefined>();
  readonly #isSmall: boolean;
  readonly #meanDuration: number;

  constructor(
    private readonly planner: Planner,
    private readonly seed: number | string,
  ) {
    this.#layerOf = layersOf(planner.task);
    this.#errands = new Errands(planner, this.#layerOf);
    const { actions } = planner.relaxation(planner.task.goal);
    this.#isSmall = actions.length <= FEW_ACTIONS;
    this.#meanDuration = workOf(actions) / (actions.length || 1);
  }

  readonly join = (from: State, goal: readonly number[]): Leg | undefined => {
    const key = `${keyOf(goal)}\uffff${keyOf(from)}`;
    return legOf(
      from,
      remembered(this.#legs, key, () => this.#plan(from, goal)),
    );
  };

  /** A quick and poor plan for the whole task: the first route of each goal in turn. */
  sketch(): Leg | undefined {
    const { initial, goal } = this.planner.task;
    const steps = this.#openRoutes(initial, goal)?.flatMap(([first]) => first);
    return legOf(initial, steps && this.#errands.complete(initial, steps, goal));
  }

  #plan(from: State, atoms: readonly number[]): Plan | undefined {
    if (atoms.every((atom) => from.includes(atom))) return [];
    const { planner } = this;
    const { task, expired } = planner;
    if (expired()) return undefined;
    const goal = [...new Set(atoms)];
    const start = Timeline.empty(task.atoms.length);
    const routes = this.#openRoutes(from, goal);
    const routed = routes && this.#anneal(start, from, goal, routes);
    if (routed && !this.#isSmall) return routed;
    const searched = planner.join(from, goal)?.actions;
    if (!routed || !searched) return routed ?? searched;
    return start.with(routed).makespan < start.with(searched).makespan ? routed : searched;
  }

  /** A goal whose layer depends on no other needs no route: an errand meets it at the end. */
  #openRoutes(from: State, goal: readonly number[]): Route[][] | undefined {
    if (new Set(goal.map(this.#layerOf)).size < goal.length) return undefined;
    const routes = goal.flatMap((atom) => {
      const layer = this.#layerOf(atom);
      if (from.includes(atom) || layer.support.length === layer.atoms.size) return [];
      const key = keyOf([atom, ...from.filter((one) => layer.atoms.has(one))]);
      return [remembered(this.#routes, key, () => routesTo(layer, from, atom, this.planner))];
    });
    return routes.every(({ length }) => length) ? routes : undefined;
  }

  /** The plan of least makespan met, and of least work among those. */
  #anneal(
    start: Timeline,
    from: State,
    goal: readonly number[],
    routes: Route[][],
  ): Plan | undefined {
    if (!routes.length) return this.#errands.complete(from, [], goal);
    const open = goal.filter((atom) => !from.includes(atom));
    let best: { plan?: Plan; makespan: number; work: number } = { makespan: Infinity, work: 0 };
    const minimize = (outline: Outline): number => {
      const plan = this.#errands.complete(
        from,
        outline.map(({ action }) => action),
        goal,
      );
      if (!plan) return PENALTY;
      const timeline = start.with(plan);
      const [makespan, work] = [timeline.makespan, workOf(plan)];
      if ((makespan - best.makespan || work - best.work) < 0) best = { plan, makespan, work };
      // Most changes leave the makespan as it is, so the mean time of the goal's atoms gives a slope.
      return makespan + open.reduce((sum, atom) => sum + timeline.settled(atom), 0) / open.length;
    };
    const draws = Math.min(this.planner.nodes, EFFORT * routes.length ** 2);
    const representation = outlines(routes);
    const annealing = simulatedAnnealing({
      representation,
      neighbourhood: mutationNeighbourhood<Outline>({ mutation: representation.mutation }),
      temperature: 0.4 * this.#meanDuration,
      cooling: 0.8,
      length: Math.ceil(draws / TEMPERATURES),
      iterations: TEMPERATURES,
    });
    run(withRestarts(annealing), {
      seed: `${this.seed} ${from.join()} ${goal.join()}`,
      minimize,
      stop: { evaluations: STARTS * draws, predicate: this.planner.expired },
    });
    return best.plan;
  }
}
