/*
 * Checks windows in constant time. A stretch of a route is summed up in four numbers, and two such summaries give
 * that of both stretches in a row. A vehicle that would be late is turned back in time, and pays for that *time warp*.
 *
 * Source: Nagata, Bräysy and Dullaert 2010; the summaries of Vidal, Crainic, Gendreau and Prins 2013.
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

  /**
   * Writes the cell of a route up to `stop`, from that up to the node before it, and says whether it changed. This
   * and the next two are shorter forms of `join` that leave out the duration, for vehicles with no limit on it.
   */
  advance(node: number, travel: number, stop: number): boolean {
    const { values } = this;
    const last = 4 * this.upTo(node);
    const own = 4 * this.at(stop);
    const into = 4 * this.upTo(stop);
    let time = values[last + EARLIEST] + travel;
    let warp = values[last + WARP];
    if (time > values[own + LATEST]) {
      warp += time - values[own + LATEST];
      time = values[own + LATEST];
    } else if (time < values[own + EARLIEST]) time = values[own + EARLIEST];
    time += values[own + DURATION];
    const changed = time !== values[into + EARLIEST] || warp !== values[into + WARP];
    values[into + DURATION] = values[into + WARP] = warp;
    values[into + EARLIEST] = time;
    values[into + LATEST] = Infinity;
    return changed;
  }

  /** Writes the cell of a route from `stop` on, from that of the node after it, and says whether it changed. */
  retreat(stop: number, travel: number, node: number): boolean {
    const { values } = this;
    const next = 4 * this.from(node);
    const own = 4 * this.at(stop);
    const into = 4 * this.from(stop);
    let time = values[next + LATEST] - travel - values[own + DURATION];
    let warp = values[next + WARP];
    if (time < values[own + EARLIEST]) {
      warp += values[own + EARLIEST] - time;
      time = values[own + EARLIEST];
    } else if (time > values[own + LATEST]) time = values[own + LATEST];
    const changed = time !== values[into + LATEST] || warp !== values[into + WARP];
    values[into + WARP] = warp;
    values[into + LATEST] = time;
    return changed;
  }

  /** A route's warp with `stop` between two nodes. */
  warpWith(node: number, there: number, stop: number, onward: number, following: number): number {
    const { values } = this;
    const last = 4 * this.upTo(node);
    const own = 4 * this.at(stop);
    const next = 4 * this.from(following);
    let time = values[last + EARLIEST] + there;
    let warp = values[last + WARP] + values[next + WARP];
    if (time > values[own + LATEST]) {
      warp += time - values[own + LATEST];
      time = values[own + LATEST];
    } else if (time < values[own + EARLIEST]) time = values[own + EARLIEST];
    const late = time + values[own + DURATION] + onward - values[next + LATEST];
    return late > 0 ? warp + late : warp;
  }

  /** A whole route's warp, and the time by which it is too long. */
  lateness(cell: number, maxDuration: number): number {
    const over = this.values[4 * cell + DURATION] - maxDuration;
    return this.values[4 * cell + WARP] + (over > 0 ? over : 0);
  }
}
