import type { IncrementalMoves, Neighbourhood } from 'allele';
import { quotasOf, type Parliament, type Seats } from './instance';

/** What the seat that takes a country from `seats` to `seats + 1` adds to the objective. */
const marginal = (seats: number, quota: number): number =>
  Math.max(-1, Math.min(1, 2 * (seats - quota) + 1)) / quota;

/** How many seats in a row, from `seats` up (1) or down (-1), have the same marginal cost. */
function evenRun(seats: number, quota: number, direction: number): number {
  const distance = direction * (quota - seats);
  return distance <= 0 ? Infinity : Math.max(1, Math.floor(distance));
}

/**
 * The best of the n² transfers, found in O(n): from the country whose last seat costs most to the
 * one whose next seat costs least. It moves as many seats as have that gain. Each term is convex,
 * so if there is no such move the seats are optimal.
 */
class SteepestTransfer implements IncrementalMoves<Seats> {
  size = 0;
  private giver = 0;
  private getter = 0;
  private count = 0;
  private readonly lastCost: Float64Array;
  private readonly nextCost: Float64Array;

  constructor(
    private readonly seats: number[],
    private readonly quotas: readonly number[],
    private readonly minSeats: number,
  ) {
    this.lastCost = new Float64Array(seats.length);
    this.nextCost = new Float64Array(seats.length);
    seats.forEach((_, country) => this.give(country, 0));
    this.find();
  }

  delta(): number {
    return this.count * (this.nextCost[this.getter] - this.lastCost[this.giver]);
  }

  apply(): void {
    this.give(this.giver, -this.count);
    this.give(this.getter, this.count);
    this.find();
  }

  genome(): Seats {
    return this.seats.slice();
  }

  private give(country: number, count: number): void {
    const now = (this.seats[country] += count);
    const quota = this.quotas[country];
    this.lastCost[country] = now > this.minSeats ? marginal(now - 1, quota) : -Infinity;
    this.nextCost[country] = marginal(now, quota);
  }

  private find(): void {
    const { seats, quotas, lastCost, nextCost } = this;
    let giver = 0;
    let getter = 0;
    for (let i = 1; i < seats.length; i++) {
      if (lastCost[i] > lastCost[giver]) giver = i;
      if (nextCost[i] < nextCost[getter]) getter = i;
    }
    this.giver = giver;
    this.getter = getter;
    this.size = nextCost[getter] < lastCost[giver] ? 1 : 0;
    this.count = Math.min(
      seats[giver] - this.minSeats,
      evenRun(seats[giver], quotas[giver], -1),
      evenRun(seats[getter], quotas[getter], 1),
    );
  }
}

export function steepestTransfer(parliament: Parliament): Neighbourhood<Seats> {
  const quotas = quotasOf(parliament);
  return (seats) => new SteepestTransfer(seats.slice(), quotas, parliament.minSeats);
}

export const isOptimal = (parliament: Parliament, seats: Seats): boolean =>
  new SteepestTransfer(seats.slice(), quotasOf(parliament), parliament.minSeats).size === 0;
