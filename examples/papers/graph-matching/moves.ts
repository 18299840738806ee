import { toggleHash, type AntConstruction, type Neighbourhood } from 'allele';
import { Gains } from './gains';
import type { Matching, Model } from './model';

/** How a construction ranks its candidates. */
export interface Style {
  /** Only pairs with at least this share of the best gain are offered. */
  readonly cutoff: number;
  /** Additions in a row that may gain nothing. */
  readonly patience: number;
  /** Added to each pair's gain. */
  readonly bonus?: Float64Array;
  readonly expired: () => boolean;
}

/** Adds pairs while they gain, and in the end takes back the last ones that gained nothing. */
export class Growth implements AntConstruction<Matching> {
  size = 0;
  private readonly offered: Int32Array;
  private idle: number[] = [];

  constructor(
    private readonly gains: Gains,
    private readonly style: Style,
  ) {
    this.offered = new Int32Array(gains.table.length);
    this.offer();
  }

  trail(candidate: number): number {
    return this.offered[candidate];
  }

  cost(candidate: number): number {
    const pair = this.offered[candidate];
    // Gains of 0 are offered only when there is no other, and then the pheromone decides.
    return 1 / ((this.gains.table[pair] || 1) + (this.style.bonus?.[pair] ?? 0));
  }

  add(candidate: number): void {
    const pair = this.offered[candidate];
    if (this.gains.table[pair]) this.idle = [];
    else this.idle.push(pair);
    this.gains.toggle(pair);
    this.offer();
  }

  genome(): Matching {
    return this.gains.matching().filter((pair) => !this.idle.includes(pair));
  }

  private offer(): void {
    const { gains, offered, style } = this;
    const { table } = gains;
    this.size = 0;
    if (style.expired()) return;
    // The table also holds what removals gain, which is hidden for the scan.
    const members = gains.matching();
    const removals = members.map((pair) => table[pair]);
    for (const pair of members) table[pair] = -1;
    let best = 0;
    for (let pair = 0; pair < table.length; pair++) if (table[pair] > best) best = table[pair];
    const least = best ? Math.max(1, Math.ceil(style.cutoff * best)) : 0;
    let size = 0;
    for (let pair = 0; pair < table.length; pair++)
      if (table[pair] >= least) offered[size++] = pair;
    members.forEach((pair, i) => (table[pair] = removals[i]));
    if (best || this.idle.length < style.patience) this.size = size;
  }
}

/** Adds or removes any one pair. */
export const toggles =
  (model: Model): Neighbourhood<Matching> =>
  (matching) => {
    const gains = new Gains(model, matching);
    const { table } = gains;
    let hash = matching.reduce((sum, pair) => toggleHash(sum, pair), 0);
    return {
      size: table.length,
      delta: (pair) => table[pair],
      apply(pair) {
        gains.toggle(pair);
        hash = toggleHash(hash, pair);
      },
      hash: () => hash,
      genome: () => gains.matching(),
    };
  };
