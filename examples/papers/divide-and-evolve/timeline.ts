import type { Action } from './ground';

/**
 * Plan compression: actions are placed in the order of a sequential plan, each as soon as the earlier
 * ones that it depends on or interferes with have ended.
 */
export class Timeline {
  makespan = 0;

  /** For each atom in turn: when it may next be needed, deleted, and added. */
  private constructor(private readonly times: number[]) {}

  static empty(atoms: number): Timeline {
    return new Timeline(new Array<number>(3 * atoms).fill(0));
  }

  copy(): Timeline {
    const copy = new Timeline(this.times.slice());
    copy.makespan = this.makespan;
    return copy;
  }

  /** A copy with more actions placed. */
  with(actions: readonly Action[]): Timeline {
    const longer = this.copy();
    for (const action of actions) longer.place(action);
    return longer;
  }

  /** When the last change to an atom ends. */
  settled(atom: number): number {
    return this.times[3 * atom];
  }

  /** Places an action, and returns its start. */
  place({ needs, adds, deletes, duration }: Action): number {
    const { times } = this;
    let start = 0;
    for (const atom of needs) start = Math.max(start, times[3 * atom]);
    for (const atom of deletes) start = Math.max(start, times[3 * atom + 1]);
    for (const atom of adds) start = Math.max(start, times[3 * atom + 2]);
    const end = start + duration;
    for (const atom of needs) this.#hold(3 * atom + 1, end);
    for (const atom of deletes) {
      this.#hold(3 * atom, end);
      this.#hold(3 * atom + 2, end);
    }
    for (const atom of adds) {
      this.#hold(3 * atom, end);
      this.#hold(3 * atom + 1, end);
    }
    if (end > this.makespan) this.makespan = end;
    return start;
  }

  #hold(slot: number, until: number): void {
    if (this.times[slot] < until) this.times[slot] = until;
  }
}
