import type { Action, State, Task } from './ground';
import { Relaxation } from './relaxation';
import { keyOf, search, successor, type Limits, type Strategy } from './search';

/** The most legs remembered, and the most actions and atoms in all remembered relaxations. */
const MAX_LEGS = 300_000;
const MAX_RELAXED = 5_000_000;
/** With more actions than this, a search without weight seldom ends within its limit. */
export const FEW_ACTIONS = 300;

export interface Leg {
  readonly actions: readonly Action[];
  readonly end: State;
}

/** Searches from careful to hasty. The weights just above 1 break ties towards the goal. */
function strategies(goals: number, actions: number, nodes: number): Strategy[] {
  const complete = { weight: 5, haste: 0, helpfulOnly: false, nodes };
  if (goals === 1) {
    return [{ weight: 1.001, haste: 0, helpfulOnly: true, nodes: nodes / 10 }, complete];
  }
  const careful = { weight: 1.001, haste: 1, helpfulOnly: false, nodes };
  return [
    ...(actions <= FEW_ACTIONS ? [careful] : []),
    { weight: 3, haste: 1, helpfulOnly: true, nodes: nodes / 4 },
    { weight: 5, haste: 0, helpfulOnly: true, nodes },
    complete,
  ];
}

/** The plan of the first strategy that finds one. The goal's atoms must be distinct. */
export function findPlan(
  relaxation: Relaxation,
  from: State,
  goal: readonly number[],
  { nodes, expired }: Limits,
): Action[] | undefined {
  for (const strategy of strategies(goal.length, relaxation.actions.length, nodes)) {
    const actions = search(relaxation, from, goal, strategy, expired);
    if (actions) return actions;
  }
  return undefined;
}

/** The forward planner. It remembers each leg by the part of the state that bears on its goal. */
export class Planner {
  readonly #relaxations = new Map<string, Relaxation>();
  readonly #legs = new Map<string, readonly Action[] | undefined>();
  #relaxed = 0;
  /** Once it is true, every leg that is not remembered fails. */
  expired = (): boolean => false;

  constructor(
    readonly task: Task,
    readonly nodes: number,
  ) {}

  readonly join = (from: State, goal: readonly number[]): Leg | undefined => {
    if (goal.every((atom) => from.includes(atom))) return { actions: [], end: from };
    const relaxation = this.relaxation(goal);
    const key = `${keyOf(goal)}\uffff${keyOf(from.filter((atom) => relaxation.relevant[atom]))}`;
    let actions = this.#legs.get(key);
    if (!actions && !this.#legs.has(key)) {
      actions = findPlan(relaxation, from, [...new Set(goal)], this);
      if (this.#legs.size >= MAX_LEGS) this.#legs.clear();
      this.#legs.set(key, actions);
    }
    return actions && { actions, end: actions.reduce(successor, from) };
  };

  relaxation(goal: readonly number[]): Relaxation {
    // Goals of several atoms are too many to have one each, and most lie within the final goal's.
    let atoms = goal;
    if (goal.length > 1 && goal !== this.task.goal) {
      const whole = this.relaxation(this.task.goal);
      if (goal.every((atom) => whole.relevant[atom])) return whole;
      atoms = [...goal, ...this.task.goal];
    }
    const known = this.#relaxations.get(keyOf(atoms));
    if (known) return known;
    if (this.#relaxed > MAX_RELAXED) {
      this.#relaxations.clear();
      this.#relaxed = 0;
    }
    const relaxation = new Relaxation(this.task, atoms);
    this.#relaxed += relaxation.actions.length + 3 * this.task.atoms.length;
    this.#relaxations.set(keyOf(atoms), relaxation);
    return relaxation;
  }
}
