import type { Action, State } from './ground';
import type { Layer } from './layers';
import { findPlan, type Planner } from './planner';
import { Relaxation } from './relaxation';

/** The most branches remembered, and the most actions and atoms in all remembered relaxations. */
const MAX_BRANCHES = 300_000;
const MAX_RELAXED = 5_000_000;

/** A trie over an atom to reach and then the true atoms that bear on it. */
interface Branch {
  next?: Map<number, Branch>;
  plan?: readonly Action[] | null;
}

/** Turns a list of actions into a plan, by putting before each a short plan for what it lacks. */
export class Errands {
  readonly #relaxations = new Map<Layer, Relaxation>();
  readonly #holds: Uint8Array;
  #root: Branch = {};
  #branches = 0;
  #relaxed = 0;

  constructor(
    private readonly planner: Planner,
    private readonly layerOf: (atom: number) => Layer,
  ) {
    this.#holds = new Uint8Array(planner.task.atoms.length);
  }

  /** Undefined if a need or the goal is out of reach, or if meeting one part of it undoes another. */
  complete(from: State, steps: readonly Action[], goal: readonly number[]): Action[] | undefined {
    const plan: Action[] = [];
    this.#holds.fill(0);
    for (const atom of from) this.#holds[atom] = 1;
    for (const action of steps) {
      if (!this.#meet(action.needs, plan)) return undefined;
      this.#apply(action, plan);
    }
    return this.#meet(goal, plan) ? plan : undefined;
  }

  #apply(action: Action, plan: Action[]): void {
    for (const atom of action.deletes) this.#holds[atom] = 0;
    for (const atom of action.adds) this.#holds[atom] = 1;
    plan.push(action);
  }

  #meet(atoms: readonly number[], plan: Action[]): boolean {
    const holds = this.#holds;
    for (const atom of atoms) {
      if (holds[atom]) continue;
      const errand = this.#errand(atom);
      if (!errand) return false;
      for (const action of errand) this.#apply(action, plan);
    }
    return atoms.every((atom) => holds[atom]);
  }

  #errand(goal: number): readonly Action[] | null {
    if (this.#branches > MAX_BRANCHES) [this.#root, this.#branches] = [{}, 0];
    const holds = this.#holds;
    const layer = this.layerOf(goal);
    let branch = this.#descend(this.#root, goal);
    for (const atom of layer.support) if (holds[atom]) branch = this.#descend(branch, atom);
    if (branch.plan === undefined) {
      if (this.planner.expired()) return null;
      const from = layer.support.filter((atom) => holds[atom]).sort((a, b) => a - b);
      branch.plan = findPlan(this.#relaxation(layer), from, [goal], this.planner) ?? null;
    }
    return branch.plan;
  }

  #descend(branch: Branch, atom: number): Branch {
    let child = (branch.next ??= new Map<number, Branch>()).get(atom);
    if (!child) {
      branch.next.set(atom, (child = {}));
      this.#branches++;
    }
    return child;
  }

  #relaxation(layer: Layer): Relaxation {
    const known = this.#relaxations.get(layer);
    if (known) return known;
    if (this.#relaxed > MAX_RELAXED) {
      this.#relaxations.clear();
      this.#relaxed = 0;
    }
    const relaxation = new Relaxation(this.planner.task, [...layer.atoms]);
    this.#relaxed += relaxation.actions.length + 3 * this.#holds.length;
    this.#relaxations.set(layer, relaxation);
    return relaxation;
  }
}
