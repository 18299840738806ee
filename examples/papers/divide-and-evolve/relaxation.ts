import type { Action, State, Task } from './ground';
import { Heap } from './heap';

/** A plan that would do if nothing were ever deleted. */
export interface Estimate {
  /** The sum of its durations. */
  readonly work: number;
  /** The atoms that it has to make true. */
  readonly wanted: readonly number[];
}

/** The part of a task that can serve some goal atoms, with the additive heuristic on it. */
export class Relaxation {
  readonly actions: readonly Action[];
  readonly relevant: Uint8Array;
  /** The actions that need each atom. */
  readonly #users: number[][];
  readonly #unconditional: number[] = [];
  readonly #counts: Int32Array;
  readonly #durations: Float64Array;
  readonly #missing: Int32Array;
  readonly #totals: Float64Array;
  readonly #costs: Float64Array;
  readonly #supporters: Int32Array;
  readonly #queue = new Heap<number>();

  constructor({ achievers }: Task, goal: readonly number[]) {
    const atoms = new Set(goal);
    const useful = new Set<Action>();
    for (const atom of atoms) {
      for (const action of achievers[atom]) {
        useful.add(action);
        for (const need of action.needs) atoms.add(need);
      }
    }
    this.actions = [...useful];
    this.relevant = Uint8Array.from(achievers, (_, atom) => Number(atoms.has(atom)));
    this.#users = achievers.map(() => []);
    this.actions.forEach(({ needs }, i) => {
      for (const atom of needs) this.#users[atom].push(i);
      if (!needs.length) this.#unconditional.push(i);
    });
    this.#counts = new Int32Array(this.actions.map(({ needs }) => needs.length));
    this.#durations = new Float64Array(this.actions.map(({ duration }) => duration));
    this.#missing = this.#counts.slice();
    this.#totals = this.#durations.slice();
    this.#costs = new Float64Array(achievers.length);
    this.#supporters = new Int32Array(achievers.length);
  }

  applicable(state: State): Action[] {
    const found = this.#unconditional.map((i) => this.actions[i]);
    const missing = this.#missing;
    missing.set(this.#counts);
    for (const atom of state) {
      for (const i of this.#users[atom]) if (!--missing[i]) found.push(this.actions[i]);
    }
    return found;
  }

  /** Undefined if the goal is out of reach. */
  estimate(state: State, goal: readonly number[]): Estimate | undefined {
    if (!this.#spread(state, goal)) return undefined;
    const wanted = goal.filter((atom) => this.#costs[atom] > 0);
    const used: Action[] = [];
    let work = 0;
    for (const atom of wanted) {
      const action = this.actions[this.#supporters[atom]];
      if (used.includes(action)) continue;
      used.push(action);
      work += action.duration;
      for (const need of action.needs) {
        if (this.#costs[need] > 0 && !wanted.includes(need)) wanted.push(need);
      }
    }
    return { work, wanted };
  }

  /** Dijkstra's method, where an action costs its duration plus the costs of all that it needs. */
  #spread(state: State, goal: readonly number[]): boolean {
    const costs = this.#costs.fill(Infinity);
    const missing = this.#missing;
    const totals = this.#totals;
    const queue = this.#queue;
    missing.set(this.#counts);
    totals.set(this.#durations);
    queue.size = 0;
    for (const atom of state) queue.push((costs[atom] = 0), atom);
    for (const i of this.#unconditional) this.#fire(i);
    let left = goal.length;
    while (left && queue.size) {
      const cost = queue.leastKey;
      const atom = queue.pop();
      if (cost > costs[atom]) continue;
      if (goal.includes(atom)) left--;
      const users = this.#users[atom];
      for (let k = 0; k < users.length; k++) {
        const i = users[k];
        totals[i] += cost;
        if (!--missing[i]) this.#fire(i);
      }
    }
    return !left;
  }

  #fire(action: number): void {
    const total = this.#totals[action];
    const { adds } = this.actions[action];
    for (let k = 0; k < adds.length; k++) {
      const atom = adds[k];
      if (total >= this.#costs[atom]) continue;
      this.#costs[atom] = total;
      this.#supporters[atom] = action;
      this.#queue.push(total, atom);
    }
  }
}
