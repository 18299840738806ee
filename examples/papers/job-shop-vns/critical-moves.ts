import type { IncrementalMoves, Neighbourhood, Random } from 'allele';
import { flatten, later, type Sequence } from './decoder';
import type { JobShop } from './instance';
import { ScheduleGraph, type Side } from './schedule-graph';

/** The most operations that a move passes, which keeps a scan linear in very long blocks. */
const MAX_SHIFT = 30;

/**
 * The N7 neighbourhood of Zhang, Li, Guan and Rao (2007). A block is a run of operations on one
 * machine along a critical path; a move takes an operation to an end of its block, or from an end
 * into it. Deltas are the estimates of Balas and Vazacopoulos (1998).
 */
class CriticalMoves implements IncrementalMoves<Sequence> {
  readonly estimated = true;
  size = 0;
  private readonly path: Int32Array;
  /** Move `k` takes the operation at `from[k]` on the path just past the one at `to[k]`. */
  private readonly from: number[] = [];
  private readonly to: number[] = [];
  private readonly starts = new Float64Array(MAX_SHIFT + 1);

  constructor(
    private readonly graph: ScheduleGraph,
    private readonly random: Random,
  ) {
    this.path = new Int32Array(graph.none);
    this.list();
  }

  /** The longest path through the operations that the move shifts, all else staying put. */
  delta(move: number): number {
    const { graph, path, starts } = this;
    const { duration } = graph;
    const from = this.from[move];
    const to = this.to[move];
    const step = from < to ? 1 : -1;
    const behind = step > 0 ? graph.before : graph.after;
    const ahead = step > 0 ? graph.after : graph.before;
    const u = path[from];
    const passed = (to - from) * step;
    let time = behind.reach[behind.machine[u]];
    for (let k = 1; k <= passed; k++) {
      const x = path[from + k * step];
      starts[k] = later(time, behind.reach[behind.job[x]]);
      time = starts[k] + duration[x];
    }
    let rest = later(ahead.reach[ahead.machine[path[to]]], ahead.reach[ahead.job[u]]) + duration[u];
    let longest = later(time, behind.reach[behind.job[u]]) + rest;
    for (let k = passed; k >= 1; k--) {
      const x = path[from + k * step];
      rest = later(rest, ahead.reach[ahead.job[x]]) + duration[x];
      longest = later(longest, starts[k] + rest);
    }
    return longest - graph.makespan;
  }

  apply(move: number): number {
    const { graph, path } = this;
    const { makespan } = graph;
    graph.move(path[this.from[move]], path[this.to[move]]);
    this.list();
    return graph.makespan - makespan;
  }

  genome(): Sequence {
    return this.graph.sequence();
  }

  adds(move: number): number[] {
    return this.precedences(move, true);
  }

  drops(move: number): number[] {
    return this.precedences(move, false);
  }

  /** A number for each "this before that" which the move reverses, as it is or as it will be. */
  private precedences(move: number, reversed: boolean): number[] {
    const { path, graph } = this;
    const from = this.from[move];
    const to = this.to[move];
    const step = from < to ? 1 : -1;
    const leads = from < to !== reversed;
    const features: number[] = [];
    for (let i = from + step; i !== to + step; i += step) {
      features.push(leads ? path[from] * graph.none + path[i] : path[i] * graph.none + path[from]);
    }
    return features;
  }

  /** Follows a random critical path, and lists the moves of each block. */
  private list(): void {
    const { path, graph, random } = this;
    const { job, machine, reach } = graph.after;
    this.size = 0;
    let blockStart = 0;
    for (let x = graph.criticalStart(random), i = 0; x !== graph.none; i++) {
      path[i] = x;
      const lead = reach[machine[x]] - reach[job[x]];
      if (machine[x] !== graph.none && (lead > 0 || (lead === 0 && random.int(2)))) x = machine[x];
      else {
        x = job[x];
        this.listBlock(blockStart, i, blockStart > 0, x !== graph.none);
        blockStart = i + 1;
      }
    }
  }

  /** A new first operation cannot shorten the first block, nor a new last one the last. */
  private listBlock(first: number, last: number, atFront: boolean, atBack: boolean): void {
    if (atFront) {
      for (let i = Math.min(last, first + MAX_SHIFT); i > first; i--) this.offerBoth(first, i);
    }
    if (atBack) {
      const listed = atFront ? first + 1 : first;
      for (let i = Math.max(listed, last - MAX_SHIFT); i < last; i++) this.offerBoth(i, last);
    }
  }

  private offerBoth(i: number, j: number): void {
    this.offer(i, j, this.graph.after);
    if (j > i + 1) this.offer(j, i, this.graph.before);
  }

  /** Lists a move unless a path might lead from the mover's next job operation to the target. */
  private offer(from: number, to: number, { job, reach }: Side): void {
    const { none, duration } = this.graph;
    const next = job[this.path[from]];
    const target = this.path[to];
    if (next === target || (next !== none && reach[next] - duration[next] >= reach[target])) return;
    this.from[this.size] = from;
    this.to[this.size++] = to;
  }
}

export function criticalMoves(shop: JobShop): Neighbourhood<Sequence> {
  const operations = flatten(shop);
  return (sequence, { random }) =>
    new CriticalMoves(new ScheduleGraph(operations, shop.machineCount, sequence), random);
}
