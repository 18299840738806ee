import type { IncrementalMoves, Neighbourhood } from 'allele';
import type { Network, Plan, Trip } from '../network';

/** A trip with the running totals that price a move in constant time. */
interface Tour extends Trip {
  /** The length from the first stop to each stop. */
  readonly along: readonly number[];
  /** The load of the first 0, 1, 2… stops. */
  readonly loads: readonly number[];
}

/** How many of its nearest customers a customer is tried against. */
const NEIGHBOURS = 20;

/** What a move does with customer u and its neighbour v. The last three are 2-opt. */
const [AFTER, BEFORE, SWAP, JOIN_ONWARD, JOIN_BACK, JOIN_TAIL] = [0, 1, 2, 3, 4, 5];
const KINDS = 6;

/** MOVE, SWAP and OPT, within a trip or between two. No move opens a trip or a depot. */
class TripMoves implements IncrementalMoves<Plan> {
  readonly size: number;
  private readonly tours: Tour[] = [];
  private readonly tourOf: Int32Array;
  private readonly position: Int32Array;
  private readonly depotLoads: Float64Array;
  private readonly depotStops: Int32Array;
  /** The node reached by `drive`. */
  private here = 0;

  constructor(
    private readonly network: Network,
    /** The pairs (u, v), one after another. */
    private readonly pairs: Int32Array,
    private readonly betweenDepots: boolean,
    plan: Plan,
  ) {
    this.size = (KINDS * pairs.length) / 2;
    this.tourOf = new Int32Array(network.size);
    this.position = new Int32Array(network.size);
    this.depotLoads = new Float64Array(network.depots.length);
    this.depotStops = new Int32Array(network.depots.length);
    plan.forEach(({ depot, stops }, index) => this.store(index, depot, stops));
  }

  genome(): Plan {
    return this.tours.filter(({ stops }) => stops.length);
  }

  delta(move: number): number {
    const pair = (move / KINDS) | 0;
    const kind = move - KINDS * pair;
    const u = this.pairs[2 * pair];
    const v = this.pairs[2 * pair + 1];
    const a = this.tours[this.tourOf[u]];
    const b = this.tours[this.tourOf[v]];
    if (a.depot !== b.depot && !this.betweenDepots) return NaN;
    const i = this.position[u];
    const j = this.position[v];
    if (kind <= BEFORE) return this.shiftDelta(a, i, b, kind === AFTER ? j + 1 : j);
    if (kind === SWAP) return this.swapDelta(a, i, b, j);
    if (kind === JOIN_TAIL) return a === b ? NaN : this.tailsDelta(a, i + 1, b, j);
    const past = kind === JOIN_ONWARD ? 1 : 0;
    return a === b
      ? this.reversalDelta(a, Math.min(i, j) + past, Math.max(i, j) + past)
      : this.headsDelta(a, i + past, b, j + past);
  }

  apply(move: number): void {
    const pair = (move / KINDS) | 0;
    const [u, v] = this.pairs.subarray(2 * pair, 2 * pair + 2);
    const [first, second] = [this.tourOf[u], this.tourOf[v]];
    const a = this.tours[first].stops.slice();
    const b = first === second ? a : this.tours[second].stops.slice();
    rearrange(move - KINDS * pair, a, this.position[u], b, this.position[v]);
    this.store(first, this.tours[first].depot, a);
    if (a !== b) this.store(second, this.tours[second].depot, b);
  }

  private store(index: number, depot: number, stops: readonly number[]): void {
    const { network } = this;
    const along: number[] = [];
    const loads = [0];
    stops.forEach((stop, i) => {
      along.push(i && along[i - 1] + network.leg(stops[i - 1], stop));
      loads.push(loads[i] + network.demands[stop]);
      this.tourOf[stop] = index;
      this.position[stop] = i;
    });
    const { load, length } = network.trip(depot, stops);
    const old = this.tours.at(index);
    this.depotLoads[depot] += load - (old?.load ?? 0);
    this.depotStops[depot] += stops.length - (old?.stops.length ?? 0);
    this.tours[index] = { depot, stops, load, length, along, loads };
  }

  /** The stop at a position, or the depot beyond either end. */
  private node({ stops, depot }: Tour, i: number): number {
    return i >= 0 && i < stops.length ? stops[i] : this.network.size + depot;
  }

  /** The change in fixed costs if a load and a number of stops pass from a to b; NaN if they do not fit. */
  private transfer(a: Tour, b: Tour, load: number, stops: number): number {
    if (a === b) return 0;
    const { vehicleCapacity, routeCost, capacities, openings } = this.network;
    if (b.load + load > vehicleCapacity || a.load - load > vehicleCapacity) return NaN;
    const change = a.stops.length === stops || b.stops.length === -stops ? -routeCost : 0;
    if (a.depot === b.depot) return change;
    if (this.depotLoads[b.depot] + load > capacities[b.depot]) return NaN;
    if (this.depotLoads[a.depot] - load > capacities[a.depot]) return NaN;
    if (this.depotStops[a.depot] === stops) return change - openings[a.depot];
    return this.depotStops[b.depot] === -stops ? change - openings[b.depot] : change;
  }

  private detour(from: number, stop: number, to: number): number {
    const { network } = this;
    return network.leg(from, stop) + network.leg(stop, to) - network.leg(from, to);
  }

  /** Stop i of a goes into the gap before position j of b. */
  private shiftDelta(a: Tour, i: number, b: Tour, j: number): number {
    const stop = a.stops[i];
    const fixed = this.transfer(a, b, this.network.demands[stop], 1);
    if (fixed !== fixed || (a === b && (j === i || j === i + 1))) return NaN;
    const added = this.detour(this.node(b, j - 1), stop, this.node(b, j));
    return fixed + added - this.detour(this.node(a, i - 1), stop, this.node(a, i + 1));
  }

  /** Swapping adjacent stops is left to MOVE. */
  private swapDelta(a: Tour, i: number, b: Tour, j: number): number {
    const { demands } = this.network;
    const fixed = this.transfer(a, b, demands[a.stops[i]] - demands[b.stops[j]], 0);
    if (fixed !== fixed || (a === b && Math.abs(i - j) === 1)) return NaN;
    return this.substitution(a, i, b.stops[j]) + this.substitution(b, j, a.stops[i]);
  }

  private substitution(tour: Tour, i: number, stop: number): number {
    const from = this.node(tour, i - 1);
    const to = this.node(tour, i + 1);
    return this.detour(from, stop, to) - this.detour(from, tour.stops[i], to);
  }

  private reversalDelta(tour: Tour, start: number, end: number): number {
    const { network } = this;
    const from = this.node(tour, start - 1);
    const to = this.node(tour, end);
    const first = tour.stops[start];
    const last = tour.stops[end - 1];
    const added = network.leg(from, last) + network.leg(first, to);
    return added - network.leg(from, first) - network.leg(last, to);
  }

  /** The length from `here` through the stops `start` to `end - 1`, in either direction. */
  private drive({ stops, along }: Tour, start: number, end: number, backward: boolean): number {
    if (start === end) return 0;
    const approach = this.network.leg(this.here, stops[backward ? end - 1 : start]);
    this.here = stops[backward ? start : end - 1];
    return approach + along[end - 1] - along[start];
  }

  /** The length of a trip from a's depot through the first i stops of a, and then part of b. */
  private joined(
    a: Tour,
    i: number,
    b: Tour,
    start: number,
    end: number,
    backward: boolean,
  ): number {
    this.here = this.network.size + a.depot;
    const length = this.drive(a, 0, i, false) + this.drive(b, start, end, backward);
    return length + this.network.fromDepot(a.depot, this.here);
  }

  /** The trips exchange what follows their first i and j stops. */
  private tailsDelta(a: Tour, i: number, b: Tour, j: number): number {
    const load = a.load - a.loads[i] - (b.load - b.loads[j]);
    const fixed = this.transfer(a, b, load, a.stops.length - i - (b.stops.length - j));
    if (fixed !== fixed) return NaN;
    const first = this.joined(a, i, b, j, b.stops.length, false);
    return fixed + first + this.joined(b, j, a, i, a.stops.length, false) - a.length - b.length;
  }

  /** Trip a takes both heads, and trip b both tails. */
  private headsDelta(a: Tour, i: number, b: Tour, j: number): number {
    const fixed = this.transfer(a, b, a.load - a.loads[i] - b.loads[j], a.stops.length - i - j);
    if (fixed !== fixed) return NaN;
    const heads = this.joined(a, i, b, 0, j, true);
    this.here = this.network.size + b.depot;
    const tails = this.drive(a, i, a.stops.length, true) + this.drive(b, j, b.stops.length, false);
    return fixed + heads + tails + this.network.fromDepot(b.depot, this.here) - a.length - b.length;
  }
}

/** Makes a move on lists of stops, which are one array if the move is within a trip. */
function rearrange(kind: number, a: number[], i: number, b: number[], j: number): void {
  const [u, v] = [a[i], b[j]];
  const past = kind === JOIN_BACK ? 0 : 1;
  if (kind <= BEFORE) {
    a.splice(i, 1);
    b.splice(b.indexOf(v) + (kind === AFTER ? 1 : 0), 0, u);
  } else if (kind === SWAP) [a[i], b[j]] = [v, u];
  else if (kind === JOIN_TAIL) {
    const tail = a.splice(i + 1);
    a.push(...b.splice(j, Infinity, ...tail));
  } else if (a === b) {
    const start = Math.min(i, j) + past;
    a.splice(start, 0, ...a.splice(start, Math.abs(i - j)).reverse());
  } else {
    const tail = a.splice(i + past).reverse();
    a.push(...b.splice(0, j + past, ...tail).reverse());
  }
}

/** The neighbourhood of LS1, or of LS2 if moves between depots are left out. */
export function tripNeighbourhood(network: Network, betweenDepots: boolean): Neighbourhood<Plan> {
  const pairsOf = (u: number): number[] =>
    network.closest(u, NEIGHBOURS, () => true).flatMap((v) => [u, v]);
  let pairs: Int32Array | undefined;
  return (plan) => {
    pairs ??= Int32Array.from(network.customers.flatMap(pairsOf));
    return new TripMoves(network, pairs, betweenDepots, plan);
  };
}
