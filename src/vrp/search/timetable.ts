/*
 * Checks windows in constant time. A stretch of a route is summed up in four numbers, and two such summaries give
 * that of both stretches in a row. A vehicle that would be late is turned back in time, and pays for that *warp*.
 */
import { Model } from '../model/model';

/** The least time that a stretch takes, its least warp, and the earliest and latest start that achieve both. */
const DURATION = 0;
const WARP = 1;
const EARLIEST = 2;
const LATEST = 3;

/** Holds summaries in numbered cells. */
export class Timetable {
  private readonly values: Float64Array;
  /** Two cells for work in progress. */
  readonly spare: number;
  readonly held: number;
  private readonly firstKind: number;

  constructor(model: Model, nodes: number) {
    this.firstKind = 3 * nodes;
    this.spare = this.firstKind + 2 * model.kinds.length;
    this.held = this.spare + 1;
    this.values = new Float64Array(4 * (this.held + 1));
    for (let stop = 0; stop < model.size; stop++)
      this.set(this.at(stop), model.services[stop], model.opens[stop], model.closes[stop]);
    model.kinds.forEach(({ leaveFrom, leaveBy, endFrom, endBy }, kind) => {
      this.set(this.leaving(kind), 0, leaveFrom, leaveBy);
      this.set(this.ending(kind), 0, endFrom, endBy);
    });
  }

  /** A window that closes before it opens is a warp. */
  private set(cell: number, duration: number, from: number, to: number): void {
    this.values.set([duration, Math.max(0, from - to), from, Math.max(from, to)], 4 * cell);
  }

  /** The cell of a stop alone. */
  at(stop: number): number {
    return 3 * stop;
  }

  /** The cell of a route up to and with a node. */
  upTo(node: number): number {
    return 3 * node + 1;
  }

  /** The cell of a route from a node on. */
  from(node: number): number {
    return 3 * node + 2;
  }

  leaving(kind: number): number {
    return this.firstKind + 2 * kind;
  }

  ending(kind: number): number {
    return this.firstKind + 2 * kind + 1;
  }

  copy(cell: number, into: number): void {
    const { values } = this;
    for (let k = 0; k < 4; k++) values[4 * into + k] = values[4 * cell + k];
  }

  /** Sums up one stretch, a drive, and another. `into` may be either of their cells. */
  join(first: number, travel: number, second: number, into: number): void {
    const { values } = this;
    const a = 4 * first;
    const b = 4 * second;
    const lead = values[a + DURATION] - values[a + WARP] + travel;
    const from = values[b + EARLIEST] - lead;
    const to = values[b + LATEST] - lead;
    const earliest = values[a + EARLIEST];
    const latest = values[a + LATEST];
    const wait = from > latest ? from - latest : 0;
    const warp = earliest > to ? earliest - to : 0;
    values[4 * into + DURATION] = values[a + DURATION] + values[b + DURATION] + travel + wait;
    values[4 * into + WARP] = values[a + WARP] + values[b + WARP] + warp;
    values[4 * into + EARLIEST] = (from > earliest ? from : earliest) - wait;
    values[4 * into + LATEST] = (to < latest ? to : latest) + warp;
  }

  /** A whole route's warp, and the time by which it is too long. */
  lateness(cell: number, maxDuration: number): number {
    const over = this.values[4 * cell + DURATION] - maxDuration;
    return this.values[4 * cell + WARP] + (over > 0 ? over : 0);
  }
}
