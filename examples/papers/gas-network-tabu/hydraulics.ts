import type { Design, Network } from './network';

/** What a design leaves to spare, pipe by pipe. */
export interface Margins {
  /** The squared pressure that a pipe could lose in addition; negative if a node beyond it lacks some. */
  readonly slack: Float64Array;
  /** The widest level among the pipes that it feeds. */
  readonly floor: Int32Array;
}

/** A network's tables, for the moves. */
export class Hydraulics {
  readonly parents: Int32Array;
  readonly top: number;
  private readonly lengths: Float64Array;
  private readonly prices: Float64Array;
  private readonly loads: Float64Array;
  private readonly resistances: Float64Array;
  private readonly allowed: Float64Array;
  private readonly lost: Float64Array;

  constructor({ pipes, catalogue, sourcePressure, friction }: Network) {
    this.parents = Int32Array.from(pipes, ({ parent }) => parent);
    this.top = catalogue.length - 1;
    this.lengths = Float64Array.from(pipes, ({ length }) => length);
    this.prices = Float64Array.from(catalogue, ({ price }) => price);
    this.loads = Float64Array.from(pipes, ({ length, flow }) => friction * length * flow ** 2);
    this.resistances = Float64Array.from(catalogue, ({ diameter }) => diameter ** -5);
    this.allowed = Float64Array.from(pipes, ({ pressure }) => sourcePressure ** 2 - pressure ** 2);
    this.lost = new Float64Array(pipes.length);
  }

  cost(design: Design): number {
    let cost = 0;
    for (let i = 0; i < design.length; i++) cost += this.lengths[i] * this.prices[design[i]];
    return cost;
  }

  costChange(pipe: number, from: number, to: number): number {
    return this.lengths[pipe] * (this.prices[to] - this.prices[from]);
  }

  lossChange(pipe: number, from: number, to: number): number {
    return this.loads[pipe] * (this.resistances[to] - this.resistances[from]);
  }

  /** Takes O(n) time, and reuses the arrays of `into` if it is given. */
  margins(design: Design, into?: Margins): Margins {
    const { parents, lost, loads, resistances, allowed } = this;
    const { slack = new Float64Array(design.length), floor = new Int32Array(design.length) } =
      into ?? {};
    for (let i = 0; i < design.length; i++) {
      lost[i] = (parents[i] < 0 ? 0 : lost[parents[i]]) + loads[i] * resistances[design[i]];
      slack[i] = allowed[i] - lost[i];
      floor[i] = 0;
    }
    for (let i = design.length - 1; i >= 0; i--) {
      const parent = parents[i];
      if (parent < 0) continue;
      if (slack[i] < slack[parent]) slack[parent] = slack[i];
      if (design[i] > floor[parent]) floor[parent] = design[i];
    }
    return { slack, floor };
  }

  /** Raises a pipe by one level, and those that feed it as far as they must. */
  widen(design: number[], pipe: number): number[] {
    const level = design[pipe] + 1;
    for (let i = pipe; i >= 0 && design[i] < level; i = this.parents[i]) design[i] = level;
    return design;
  }
}
