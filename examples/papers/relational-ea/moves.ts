import type { Mutation, RandomContext } from 'allele';
import type { Conflicts, VertexSet } from './problem';

/**
 * The start of Gavril and Yannakakis: both ends of each edge of a random maximal matching leave the
 * free side. Each edge is uniform among those left, by rejection while they are plentiful.
 */
export function matchingSet({ rivals, free }: Conflicts, { random }: RandomContext): VertexSet {
  const { length } = rivals;
  const set = rivals.map((): number => free);
  const match = (u: number, v: number): boolean => {
    if (set[u] !== free || set[v] !== free) return false;
    set[u] = set[v] = 1 - free;
    return true;
  };
  const widest = rivals.reduce((most, own) => Math.max(most, own.length), 0);
  for (let misses = 0; widest > 0 && misses < length;) {
    const u = random.int(length);
    const v = rivals[u].at(random.int(widest));
    misses = v !== undefined && match(u, v) ? 0 : misses + 1;
  }
  const left = rivals.flatMap((own, u) =>
    set[u] === free ? own.filter((v) => v > u && set[v] === free).map((v) => [u, v]) : [],
  );
  for (const [u, v] of random.shuffle(left)) match(u, v);
  return set;
}

/** A free side that stays feasible, with the number of its members that block each vertex. */
class FreeSide {
  readonly holds: Uint8Array;
  readonly blockers: Int32Array;

  constructor(private readonly conflicts: Conflicts) {
    this.holds = new Uint8Array(conflicts.rivals.length);
    this.blockers = new Int32Array(conflicts.rivals.length);
  }

  addIfOpen(vertex: number): void {
    if (!this.holds[vertex] && !this.blockers[vertex]) this.toggle(vertex);
  }

  /** Trades a member for two or more vertices that it alone blocks, if there are such. */
  tradeUp(member: number): boolean {
    const { relation, rivals } = this.conflicts;
    const waiting = rivals[member].filter((vertex) => this.blockers[vertex] === 1);
    const first = waiting.find((u) => waiting.some((v) => u < v && !relation.has(u, v)));
    if (first === undefined) return false;
    this.toggle(member);
    for (const vertex of [first, ...waiting]) this.addIfOpen(vertex);
    return true;
  }

  private toggle(vertex: number): void {
    const change = this.holds[vertex] ? -1 : 1;
    this.holds[vertex] += change;
    for (const rival of this.conflicts.rivals[vertex]) this.blockers[rival] += change;
  }
}

/**
 * Settles conflicts in random order, fills the free side, and then trades one vertex for two while
 * it can (Andrade, Resende and Werneck 2012). A feasible set never gets worse.
 */
export function repairAndGrow(conflicts: Conflicts): Mutation<VertexSet> {
  const { free } = conflicts;
  return (set, { random }) => {
    const side = new FreeSide(conflicts);
    const order = random.shuffle(set.keys());
    for (const vertex of order) if (set[vertex] === free) side.addIfOpen(vertex);
    for (const vertex of order) side.addIfOpen(vertex);
    for (let grew = true; grew;) {
      grew = false;
      for (const vertex of order) if (side.holds[vertex] && side.tradeUp(vertex)) grew = true;
    }
    return set.map((_, vertex) => (side.holds[vertex] ? free : 1 - free));
  };
}
