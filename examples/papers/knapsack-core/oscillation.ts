import type { IncrementalMoves, Knapsack, Random } from 'allele';
import { mean } from '../../runner';
import { chosenItems, total, type Bits } from './problem';

/** An overflow costs this many times what the capacity is worth in the relaxation. */
const PENALTY = 5;
/** How many exchanges the estimate should pass on to be scored exactly. */
const SHORTLIST = { usual: 80, least: 8 };
/** The table of overlaps is quadratic in this. */
export const MOST_ITEMS = 1000;

/** What all searches of one knapsack share. The last item is "nothing", for plain adds and drops. */
export interface Tables {
  readonly knapsack: Knapsack;
  readonly profits: Float64Array;
  readonly columns: readonly Float64Array[];
  /** The cost of a unit of overflow, for each capacity. */
  readonly penalties: Float64Array;
  readonly reducedProfits: Float64Array;
  /** The products of each two items' columns, in units of penalty. */
  readonly overlaps: readonly Float64Array[];
  /** The standard deviation of a weight, in units of penalty. */
  readonly spread: number;
}

/** Half of each price is the dual, and half an even share, so that no capacity overflows for free. */
function penaltiesOf({ profits, weights }: Knapsack, duals: readonly number[]): Float64Array {
  const sizes = weights.map((row) => mean(row) || 1);
  const share = mean(duals.map((dual, i) => dual * sizes[i])) || mean(profits) || 1;
  return Float64Array.from(duals, (dual, i) => (PENALTY * (dual + share / sizes[i])) / 2);
}

export function createTables(knapsack: Knapsack, duals: readonly number[]): Tables {
  const { weights } = knapsack;
  if (knapsack.profits.length > MOST_ITEMS)
    throw new Error(`the tabu solver takes a core of up to ${MOST_ITEMS} items; lower --radius`);
  const profits = Float64Array.from([...knapsack.profits, 0]);
  const columns = Array.from(profits, (_, j) => Float64Array.from(weights, (row) => row[j] ?? 0));
  const penalties = penaltiesOf(knapsack, duals);
  const priced = columns.map((column) => column.map((weight, i) => weight * penalties[i]));
  const variances = weights.map((row, i) => {
    const centre = mean(row);
    return mean(row.map((weight) => (penalties[i] * (weight - centre)) ** 2));
  });
  return {
    knapsack,
    profits,
    columns,
    penalties,
    reducedProfits: profits.map((profit, j) => profit - dot(columns[j], duals)),
    overlaps: priced.map((a) => Float64Array.from(priced, (b) => dot(a, b))),
    spread: Math.sqrt(mean(variances)) || mean(knapsack.profits) || 1,
  };
}

function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The profit of a genome that fits, and otherwise its penalty as a negative number. */
export function oscillatingFitness({ knapsack, penalties }: Tables, genome: Bits): number {
  const { profits, weights, capacities } = knapsack;
  const overflows = weights.map((row, i) => Math.max(0, total(row, genome) - capacities[i]));
  return -dot(overflows, penalties) || total(profits, genome);
}

/**
 * Exchanges of one item for another or for nothing, which may overflow at a price.
 *
 * Scoring one takes a step for each capacity, so a shortlist is drawn up first by an estimate that
 * takes one step in all: the reduced profit lost, plus the squared distance of the loads from just
 * under the capacities. What is tabu is a whole genome, by its hash.
 */
export class OscillatingMoves implements IncrementalMoves<Bits> {
  readonly estimated = true;
  size = 0;
  private readonly bits: number[];
  private readonly nothing: number;
  private readonly inside: number[];
  private readonly outside: number[];
  private readonly keys: Int32Array;
  /** Each load minus its capacity. */
  private readonly excess: Float64Array;
  /** The product of each item's column with the loads' distance from their aim. */
  private readonly pulls: Float64Array;
  private readonly entryCosts: Float64Array;
  private readonly leaving: number[] = [];
  private readonly entering: number[] = [];
  private readonly stiffness: number;
  private profit: number;
  private fitness: number;
  private record: number;
  private code = 0;
  /** The most that an exchange may add to the estimate and be shortlisted. */
  private allowance = 0;

  constructor(
    private readonly tables: Tables,
    genome: Bits,
    random: Random,
  ) {
    const { knapsack, columns, penalties, spread } = tables;
    const { weights, capacities } = knapsack;
    this.bits = genome.slice();
    this.nothing = genome.length;
    this.inside = [this.nothing, ...chosenItems(genome)];
    this.outside = [this.nothing, ...chosenItems(genome, 0)];
    this.keys = Int32Array.from(columns, (_, j) => (j < genome.length ? random.int(2 ** 30) : 0));
    this.excess = Float64Array.from(weights, (row, i) => total(row, genome) - capacities[i]);
    // The more capacities share the millions of genomes seen, the less closely each can be filled.
    const margin = spread * 2 ** (-24 / weights.length);
    const distances = this.excess.map((over, i) => (over * penalties[i] + margin) * penalties[i]);
    this.pulls = Float64Array.from(columns, (column) => dot(column, distances));
    this.entryCosts = new Float64Array(columns.length);
    this.stiffness = 1 / (3 * spread);
    this.profit = total(knapsack.profits, genome);
    this.record = this.fitness = oscillatingFitness(tables, genome);
    this.shortlist();
  }

  /** A feasible record comes before all else, since the search would otherwise pass it by. */
  delta(move: number): number {
    const { profits } = this.tables;
    const [a, b] = [this.leaving[move], this.entering[move]];
    const profit = this.profit + profits[b] - profits[a];
    const penalty = this.penaltyAfter(a, b);
    return !penalty && profit > this.record ? profit : profit - penalty - this.profit;
  }

  apply(move: number): number {
    const { profits, columns, overlaps, reducedProfits } = this.tables;
    const { excess, pulls, fitness } = this;
    const [a, b] = [this.leaving[move], this.entering[move]];
    const [lost, gained, fromA, fromB] = [columns[a], columns[b], overlaps[a], overlaps[b]];
    const squared = 2 * (pulls[b] - pulls[a] - fromA[b]) + fromA[a] + fromB[b];
    this.allowance -= this.stiffness * squared + reducedProfits[a] - reducedProfits[b];
    this.profit += profits[b] - profits[a];
    this.fitness = -this.penaltyAfter(a, b) || this.profit;
    this.record = Math.max(this.record, this.fitness);
    this.code = this.adds(move);
    for (let i = 0; i < excess.length; i++) excess[i] += gained[i] - lost[i];
    for (let j = 0; j < pulls.length; j++) pulls[j] += fromB[j] - fromA[j];
    this.flip(a, this.inside, this.outside);
    this.flip(b, this.outside, this.inside);
    this.shortlist();
    return this.fitness - fitness;
  }

  genome(): Bits {
    return this.bits.slice();
  }

  adds(move: number): number {
    return this.code ^ this.keys[this.leaving[move]] ^ this.keys[this.entering[move]];
  }

  drops(): number {
    return this.code;
  }

  private flip(item: number, from: number[], to: number[]): void {
    if (item === this.nothing) return;
    this.bits[item] ^= 1;
    from[from.indexOf(item)] = from[from.length - 1];
    from.pop();
    to.push(item);
  }

  private penaltyAfter(a: number, b: number): number {
    const { columns, penalties } = this.tables;
    const { excess } = this;
    const [lost, gained] = [columns[a], columns[b]];
    let sum = 0;
    for (let i = 0; i < excess.length; i++) {
      const over = excess[i] - lost[i] + gained[i];
      // Twice the positive part, without a branch that is mispredicted half the time.
      sum += penalties[i] * (over + Math.abs(over));
    }
    return sum / 2;
  }

  /** Steers the allowance so that the list keeps near its usual length. */
  private shortlist(): void {
    const { overlaps, reducedProfits, spread } = this.tables;
    const { inside, outside, pulls, entryCosts, stiffness } = this;
    for (const b of outside)
      entryCosts[b] = stiffness * (overlaps[b][b] + 2 * pulls[b]) - reducedProfits[b];
    const least = Math.min(SHORTLIST.least, inside.length * outside.length - 1);
    for (let step = spread; this.collect() < least; step *= 2) this.allowance += step;
    this.allowance += (spread / 4) * Math.log2(SHORTLIST.usual / (this.size || 1));
  }

  private collect(): number {
    const { overlaps, reducedProfits } = this.tables;
    const { outside, pulls, entryCosts, stiffness, leaving, entering } = this;
    const twice = 2 * stiffness;
    let size = 0;
    for (const a of this.inside) {
      const shared = overlaps[a];
      const left = this.allowance - stiffness * (shared[a] - 2 * pulls[a]) - reducedProfits[a];
      for (let k = a === this.nothing ? 1 : 0; k < outside.length; k++) {
        const b = outside[k];
        if (entryCosts[b] - twice * shared[b] > left) continue;
        leaving[size] = a;
        entering[size++] = b;
      }
    }
    return (this.size = size);
  }
}
