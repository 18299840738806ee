import { pairOf, type Arc, type Matching, type Model } from './model';

const NONE: readonly number[] = [];

/**
 * A matching with the change of score that adding or removing each pair would bring.
 *
 * The table is a sum over features. One that is not matched credits each pair that would match it,
 * and one that is debits each pair that it cannot do without. That depends only on the partners of
 * its own vertices, so a toggle takes back and enters again the features at two vertices.
 */
export class Gains {
  readonly table: Int32Array;
  private readonly partners: number[][];
  private readonly shares: Int32Array;
  private readonly chosen = new Set<number>();
  /** Keeps one feature from crediting a pair twice. */
  private readonly stamps: Float64Array;
  private stamp = 0;

  constructor(
    private readonly model: Model,
    matching: Matching = [],
  ) {
    const { vertices, height, width } = model;
    this.table = new Int32Array(height * width);
    this.stamps = new Float64Array(height * width);
    this.shares = Int32Array.from(vertices, ({ share }) => share);
    this.partners = vertices.map(() => []);
    for (const pair of matching) this.flip(pair);
    vertices.forEach(({ arcs }, u) => {
      this.enterVertex(u, 1);
      for (const arc of arcs) if (arc.from === u) this.enterArc(arc, 1);
    });
  }

  matching(): number[] {
    return [...this.chosen].sort((a, b) => a - b);
  }

  toggle(pair: number): void {
    this.enterEnds(pair, -1);
    this.flip(pair);
    this.enterEnds(pair, 1);
  }

  private flip(pair: number): void {
    const [u, column] = pairOf(this.model, pair);
    const v = this.model.height + column;
    const { partners } = this;
    if (this.chosen.delete(pair)) {
      partners[u].splice(partners[u].indexOf(v), 1);
      partners[v].splice(partners[v].indexOf(u), 1);
    } else {
      this.chosen.add(pair);
      partners[u].push(v);
      partners[v].push(u);
    }
  }

  private enterEnds(pair: number, sign: number): void {
    const [u, v] = pairOf(this.model, pair);
    for (const end of [u, this.model.height + v]) {
      this.enterVertex(end, sign);
      for (const arc of this.model.vertices[end].arcs) this.enterArc(arc, sign);
    }
  }

  private enterVertex(u: number, sign: number): void {
    const { table, shares } = this;
    const { share, alike, others } = this.model.vertices[u];
    const own = this.partners[u];
    for (const holders of alike) {
      const support = own.filter((v) => holders.has(v));
      if (!support.length) for (const v of holders) table[share + shares[v]] += sign;
      else if (support.length === 1) table[share + shares[support[0]]] -= sign;
    }
    if (!own.length) return;
    const split = sign * this.model.weight;
    for (const v of others) table[share + shares[v]] -= split;
    for (const v of own) table[share + shares[v]] += own.length > 1 ? 2 * split : split;
  }

  private enterArc(arc: Arc, sign: number): void {
    const { table, shares, partners } = this;
    const { from, to, after, before } = arc;
    let vital: number[] | undefined;
    for (const x of partners[from]) {
      for (const y of after[x] ?? NONE) {
        if (!partners[to].includes(y)) continue;
        const [a, b] = [shares[from] + shares[x], shares[to] + shares[y]];
        vital = vital?.filter((pair) => pair === a || pair === b) ?? (a === b ? [a] : [a, b]);
      }
    }
    if (vital) {
      for (const pair of vital) table[pair] -= sign;
      return;
    }
    this.stamp++;
    for (const x of partners[from]) this.credit(to, after[x], sign);
    for (const y of partners[to]) this.credit(from, before[y], sign);
    if (from !== to) return;
    this.credit(
      from,
      this.model.vertices[from].others.filter((v) => after[v]?.includes(v)),
      sign,
    );
  }

  private credit(u: number, others: readonly number[] | undefined, sign: number): void {
    const { table, shares, stamps, stamp } = this;
    for (const v of others ?? NONE) {
      const pair = shares[u] + shares[v];
      if (stamps[pair] !== stamp) table[pair] += sign;
      stamps[pair] = stamp;
    }
  }
}
