import type { LinearConstraint, LinearModel, LinearProgram, LinearSolver } from 'allele';
import { withModel } from '../../shared/highs';
import { sum, type Graph, type Sides } from './graph';
import { starOf, violatedCycles, violatedTriangles, type Star } from './separation';

export interface Branching {
  readonly graph: Graph;
  readonly capacity: number;
  /** The most nodes of the search tree to solve. */
  readonly nodes: number;
  readonly secondsLeft: () => number;
  /** The least cut known, or Infinity. */
  readonly upperBound: () => number;
  /** Is told of each partition that a relaxation rounds to, feasible or not. */
  readonly offer: (sides: Sides) => void;
  /** The heuristic: is given the edge values of each relaxation that leaves a gap. */
  readonly onRelaxation: (guide: readonly number[], node: number) => void;
}

export interface Proof {
  /** No bisection cuts less; Infinity if there is none. */
  readonly bound: number;
  readonly nodes: number;
  readonly cuts: number;
}

interface Branch {
  readonly bound: number;
  /** The side of each node that is fixed; the root's is 0. */
  readonly fixed: ReadonlyMap<number, number>;
}

/** A cut that has not borne on this many nodes in a row is dropped. */
const MOST_IDLE = 5;

/** Costs are whole, so a bound rounds up, less the solver's error. */
const roundUp = (bound: number): number => Math.max(0, Math.ceil(bound - 1e-5 - 1e-9 * bound));

function modelB({ edges, spokes, root }: Star, { graph, capacity }: Branching): LinearProgram {
  const others = <T>(values: readonly T[]): T[] => values.filter((_, v) => v !== root);
  const balance = {
    variables: others(spokes),
    coefficients: others(graph.weights),
    min: sum(graph.weights) - capacity,
    max: capacity,
  };
  return {
    direction: 'minimize',
    variables: edges.map(({ cost }) => ({ cost, max: 1 })),
    constraints: [balance],
  };
}

class Search {
  /** For each cut in the model, the nodes since it last had a dual price. */
  #idle: number[] = [];
  #fixed: Branch['fixed'] = new Map();
  #nodes = 0;
  #cuts = 0;

  constructor(
    private readonly model: LinearModel,
    private readonly star: Star,
    private readonly ties: readonly number[],
    private readonly task: Branching,
  ) {}

  /** Takes the branch with the least bound first, and the newest of equals. */
  run(): Proof {
    const { nodes, secondsLeft, upperBound } = this.task;
    const open: Branch[] = [{ bound: 0, fixed: new Map() }];
    const least = (): number => open.at(-1)?.bound ?? Infinity;
    while (least() < upperBound() && this.#nodes < nodes && secondsLeft() > 0) {
      for (const branch of this.#explore(open.pop() as Branch)) {
        open.splice(open.findLastIndex(({ bound }) => bound >= branch.bound) + 1, 0, branch);
      }
    }
    return { bound: Math.min(least(), upperBound()), nodes: this.#nodes, cuts: this.#cuts };
  }

  /** What is left of a branch: nothing, its two halves, or itself if time ran out. */
  #explore({ bound: inherited, fixed }: Branch): Branch[] {
    const { secondsLeft, upperBound, offer, onRelaxation } = this.task;
    const { spokes } = this.star;
    this.#fix(fixed);
    const { bound, y } = this.#tighten(inherited);
    if (bound >= upperBound()) return [];
    if (!y) return [{ bound, fixed }];
    offer(spokes.map((e) => +(e >= 0 && y[e] > 0.5)));
    if (bound < upperBound() && secondsLeft() > 0) onRelaxation(y, this.#nodes - 1);
    const node = this.#branchingNode(y);
    if (node < 0 || bound >= upperBound()) return [];
    return [0, 1].map((side) => ({ bound, fixed: new Map(fixed).set(node, side) }));
  }

  #fix(fixed: Branch['fixed']): void {
    const { spokes } = this.star;
    for (const v of this.#fixed.keys())
      if (!fixed.has(v)) this.model.setVariableBounds(spokes[v], 0, 1);
    for (const [v, side] of fixed) {
      if (this.#fixed.get(v) !== side) this.model.setVariableBounds(spokes[v], side, side);
    }
    this.#fixed = fixed;
    this.#nodes++;
  }

  /** Solves and cuts by turns. There is no `y` if the branch is infeasible or time ran out. */
  #tighten(inherited: number): { bound: number; y?: readonly number[] } {
    const { secondsLeft, upperBound } = this.task;
    // On a large graph the first node can outlast the run, and the heuristic must not wait for it.
    let hurry = this.#nodes === 1 ? secondsLeft() / 2 : 0;
    for (let bound = inherited; ;) {
      const result = this.model.solve({ seconds: secondsLeft() });
      if (result.status === 'infeasible') return { bound: Infinity };
      if (result.status !== 'optimal') return { bound };
      const y = result.solution.values;
      bound = Math.max(bound, roundUp(result.solution.value));
      let cuts: LinearConstraint[] = [];
      if (bound < upperBound()) {
        cuts = violatedTriangles(this.star, y);
        if (cuts.length === 0) cuts = violatedCycles(this.star, y, secondsLeft);
      }
      if (cuts.length === 0) {
        this.#dropIdleCuts(result.duals);
        return { bound, y };
      }
      if (secondsLeft() < hurry) {
        hurry = 0;
        this.task.onRelaxation(y, 0);
      }
      this.model.addConstraints(cuts);
      this.#idle = this.#idle.concat(cuts.map(() => 0));
      this.#cuts += cuts.length;
    }
  }

  /** Row 0 is the balance, and cut k is row k + 1. */
  #dropIdleCuts(duals: readonly number[]): void {
    const idle = this.#idle.map((count, k) => (duals[k + 1] === 0 ? count + 1 : 0));
    this.model.removeConstraints(idle.flatMap((count, k) => (count > MOST_IDLE ? [k + 1] : [])));
    this.#idle = idle.filter((count) => count <= MOST_IDLE);
  }

  /** The free node that is most in doubt and most heavily tied, or -1 if none is free. */
  #branchingNode(y: readonly number[]): number {
    let [best, most] = [-1, -1];
    this.star.spokes.forEach((e, v) => {
      if (e < 0 || this.#fixed.has(v)) return;
      const merit = Math.max(0, Math.min(y[e], 1 - y[e])) * (1 + this.ties[v]);
      if (merit > most) [best, most] = [v, merit];
    });
    return best;
  }
}

/** Branch-and-cut on the paper's model (B), rooted at the node whose edges cost most. */
export function branchAndCut(solver: LinearSolver, task: Branching): Proof {
  const { weights, starts, costs } = task.graph;
  const ties = weights.map((_, v) =>
    costs.subarray(starts[v], starts[v + 1]).reduce((a, b) => a + b, 0),
  );
  const star = starOf(
    task.graph,
    ties.reduce((best, tie, v) => (tie > ties[best] ? v : best), 0),
  );
  return withModel(solver, modelB(star, task), (model) =>
    new Search(model, star, ties, task).run(),
  );
}
