import { asPermutation, type Random } from 'allele';
import { later, type Operations, type Sequence } from './decoder';

/** One direction of time. Most rules hold in both, with the two sides exchanged. */
export interface Side {
  /** The adjacent operation of the same job on this side, or `none`. */
  readonly job: Int32Array;
  /** The adjacent operation on the same machine, or `none`. */
  readonly machine: Int32Array;
  /** The longest path from this end of the schedule, the operation's own duration included. */
  readonly reach: Float64Array;
}

/** A schedule as a graph of precedences, with its longest paths kept up to date. */
export class ScheduleGraph {
  /** Stands for a missing neighbour. Its reach is 0. */
  readonly none: number;
  readonly duration: Float64Array;
  readonly before: Side;
  readonly after: Side;
  makespan = 0;
  /** The operations in a topological order. */
  private readonly order: Int32Array;
  private readonly position: Int32Array;
  private readonly carried: Uint8Array;
  private readonly held: Int32Array;

  constructor(
    { machine, duration }: Operations,
    private readonly machineCount: number,
    sequence: readonly number[],
  ) {
    const none = (this.none = machine.length);
    const side = (): Side => ({
      job: new Int32Array(none + 1).fill(none),
      machine: new Int32Array(none + 1).fill(none),
      reach: new Float64Array(none + 1),
    });
    this.duration = duration;
    this.before = side();
    this.after = side();
    this.order = new Int32Array(none);
    this.position = new Int32Array(none);
    this.carried = new Uint8Array(none + 1);
    this.held = new Int32Array(none);
    const done = new Int32Array(none / machineCount);
    const last = new Int32Array(machineCount).fill(none);
    sequence.forEach((job, i) => {
      const operation = job * machineCount + done[job]++;
      if (done[job] > 1) {
        this.before.job[operation] = operation - 1;
        this.after.job[operation - 1] = operation;
      }
      this.before.machine[operation] = last[machine[operation]];
      this.after.machine[last[machine[operation]]] = operation;
      last[machine[operation]] = operation;
      this.place(operation, i);
    });
    this.measure(0, none - 1);
  }

  sequence(): Sequence {
    const jobs: number[] = [];
    for (let i = 0; i < this.none; i++) jobs.push((this.order[i] / this.machineCount) | 0);
    return asPermutation(jobs);
  }

  /** The first operation of a critical path, drawn at random if there are several. */
  criticalStart(random: Random): number {
    let start = this.none;
    let ties = 0;
    for (let first = 0; first < this.none; first += this.machineCount) {
      if (this.after.reach[first] === this.makespan && (!ties++ || !random.int(ties)))
        start = first;
    }
    return start;
  }

  /** Moves `u` just past `v`, on their machine. The move must not close a cycle. */
  move(u: number, v: number): void {
    const from = this.position[u];
    const to = this.position[v];
    const behind = from < to ? this.before : this.after;
    const ahead = from < to ? this.after : this.before;
    ahead.machine[behind.machine[u]] = ahead.machine[u];
    behind.machine[ahead.machine[u]] = behind.machine[u];
    ahead.machine[u] = ahead.machine[v];
    behind.machine[ahead.machine[v]] = u;
    ahead.machine[v] = u;
    behind.machine[u] = v;
    this.reorder(behind, from, to);
    this.measure(Math.min(from, to), Math.max(from, to));
  }

  private place(operation: number, at: number): void {
    this.order[at] = operation;
    this.position[operation] = at;
  }

  /** Carries the operation at `from` past position `to`, with all between that depend on it. */
  private reorder(behind: Side, from: number, to: number): void {
    const { order, carried, held } = this;
    const step = from < to ? 1 : -1;
    let count = 0;
    let free = from;
    for (let i = from; i !== to + step; i += step) {
      const operation = order[i];
      if (i === from || carried[behind.job[operation]] | carried[behind.machine[operation]]) {
        carried[operation] = 1;
        held[count++] = operation;
      } else {
        this.place(operation, free);
        free += step;
      }
    }
    for (let k = 0; k < count; k++, free += step) {
      carried[held[k]] = 0;
      this.place(held[k], free);
    }
  }

  /** Renews the longest paths after a change between two positions of the order. */
  private measure(first: number, last: number): void {
    const { before, none, machineCount } = this;
    this.sweep(before, first, none, 1);
    this.sweep(this.after, last, -1, -1);
    let makespan = 0;
    for (let end = machineCount - 1; end < none; end += machineCount) {
      makespan = later(makespan, before.reach[end]);
    }
    this.makespan = makespan;
  }

  private sweep({ job, machine, reach }: Side, from: number, end: number, step: number): void {
    const { order, duration } = this;
    for (let i = from; i !== end; i += step) {
      const x = order[i];
      reach[x] = later(reach[job[x]], reach[machine[x]]) + duration[x];
    }
  }
}
