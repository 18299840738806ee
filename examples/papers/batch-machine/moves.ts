import type { IncrementalMoves } from 'allele';
import { longestFirst, type Instance, type Labels } from './problem';

/** How many jobs of like length each job may trade with. */
const WINDOW = 100;
/** How many jobs leave the first batch, and how many come back from the second. */
const GIVEN = [1, 1, 1, 2, 2];
const TAKEN = [0, 1, 2, 0, 2];

/**
 * Two batches exchange up to two jobs each. A move names a job, a partner and a kind of exchange.
 * A job that is its own partner stands for an empty batch.
 */
export class ExchangeMoves implements IncrementalMoves<Labels> {
  readonly size: number;
  private readonly window: number;
  private readonly order: readonly number[];
  private readonly labels: number[];
  private readonly members: number[][];
  private readonly loads: number[];
  private readonly lengths: number[];
  private readonly empty: number[];
  /** The move read last: two batches, and the jobs that leave each, or -1. */
  private readonly trade = { from: 0, to: 0, give: -1, giveToo: -1, take: -1, takeToo: -1 };

  constructor(
    private readonly instance: Instance,
    labels: Labels,
  ) {
    this.order = longestFirst(instance);
    this.window = Math.min(WINDOW, labels.length);
    this.size = labels.length * this.window * GIVEN.length;
    this.labels = labels.slice();
    this.members = labels.map(() => []);
    this.loads = labels.map(() => 0);
    this.lengths = labels.map(() => 0);
    labels.forEach((batch, job) => this.join(job, batch));
    this.empty = [...labels.keys()].filter((batch) => !this.loads[batch]);
  }

  delta(move: number): number {
    if (!this.read(move)) return NaN;
    const { from, to, give, giveToo, take, takeToo } = this.trade;
    const { loads, lengths } = this;
    const { capacity } = this.instance;
    const flow =
      this.sizeOf(give) + this.sizeOf(giveToo) - this.sizeOf(take) - this.sizeOf(takeToo);
    if (loads[to] + flow > capacity || loads[from] - flow > capacity) return NaN;
    const first = Math.max(this.lengthWithout(from, give, giveToo), this.longer(take, takeToo));
    const second = Math.max(this.lengthWithout(to, take, takeToo), this.longer(give, giveToo));
    return first - lengths[from] + (second - lengths[to]);
  }

  apply(move: number): void {
    this.read(move);
    const { from, to, give, giveToo, take, takeToo } = this.trade;
    if (!this.loads[to]) this.empty.pop();
    this.shift(give, to);
    this.shift(giveToo, to);
    this.shift(take, from);
    this.shift(takeToo, from);
    if (!this.loads[from]) this.empty.push(from);
  }

  genome(): Labels {
    return this.labels.slice();
  }

  /** Fills `trade`, and returns false if the move stands for nothing. */
  private read(move: number): boolean {
    const { order, window, labels, members, trade, empty } = this;
    const kind = move % GIVEN.length;
    const pair = (move / GIVEN.length) | 0;
    const rank = (pair / window) | 0;
    const first = Math.max(0, Math.min(rank - (window >> 1), order.length - window));
    const job = order[rank];
    const partner = order[first + (pair % window)];
    if (job === partner && (TAKEN[kind] || !empty.length)) return false;
    const from = (trade.from = labels[job]);
    const to = (trade.to = job === partner ? empty[empty.length - 1] : labels[partner]);
    if (from === to || members[from].length < GIVEN[kind] || members[to].length < TAKEN[kind]) {
      return false;
    }
    trade.give = job;
    trade.giveToo = GIVEN[kind] > 1 ? this.mateOf(job) : -1;
    trade.take = TAKEN[kind] ? partner : -1;
    trade.takeToo = TAKEN[kind] > 1 ? this.mateOf(partner) : -1;
    return true;
  }

  private mateOf(job: number): number {
    const batch = this.members[this.labels[job]];
    return batch[(batch.indexOf(job) + 1) % batch.length];
  }

  private sizeOf(job: number): number {
    return job < 0 ? 0 : this.instance.sizes[job];
  }

  private longer(a: number, b: number): number {
    const { times } = this.instance;
    return Math.max(a < 0 ? 0 : times[a], b < 0 ? 0 : times[b]);
  }

  private lengthWithout(batch: number, a: number, b: number): number {
    if (this.longer(a, b) < this.lengths[batch]) return this.lengths[batch];
    let length = 0;
    for (const job of this.members[batch]) {
      if (job !== a && job !== b) length = Math.max(length, this.instance.times[job]);
    }
    return length;
  }

  private shift(job: number, to: number): void {
    if (job < 0) return;
    const from = this.labels[job];
    const batch = this.members[from];
    this.lengths[from] = this.lengthWithout(from, job, -1);
    this.loads[from] -= this.sizeOf(job);
    batch[batch.indexOf(job)] = batch[batch.length - 1];
    batch.pop();
    this.join(job, to);
  }

  private join(job: number, batch: number): void {
    this.labels[job] = batch;
    this.members[batch].push(job);
    this.loads[batch] += this.sizeOf(job);
    this.lengths[batch] = Math.max(this.lengths[batch], this.instance.times[job]);
  }
}
