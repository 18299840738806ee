import type { Goal } from '../../core/goal';
import type { Individual, Population } from '../../core/individual';
import type { GenomeKey } from '../../genome/genome-key';
import { GenomeTable, type TableEntry } from '../../genome/genome-table';

/** A population that changes one member at a time: a binary heap with the worst at its root. */
export class LivingPopulation<G, F> {
  readonly members: Individual<G, F>[];
  /** How many members have each key, and each member's entry there. Empty if duplicates may enter. */
  private readonly copies = new GenomeTable<number>();
  private readonly entries: TableEntry<number>[] = [];

  /** @param key - If given, a child with the key of a member is refused. */
  constructor(
    population: Population<G, F>,
    readonly goal: Goal<F>,
    private readonly key: GenomeKey<G> | undefined,
  ) {
    this.members = population.slice();
    if (key) this.entries = population.map(({ genome }) => this.copies.entry(key(genome)));
    for (const entry of this.entries) entry.value = (entry.value ?? 0) + 1;
    for (let slot = (population.length >> 1) - 1; slot >= 0; slot--) this.sink(slot);
  }

  get worst(): Individual<G, F> {
    return this.members[0];
  }

  /** True if a child with this genome would be refused as a duplicate. */
  has(genome: G): boolean {
    if (!this.key) return false;
    const entry = this.copies.entry(this.key(genome));
    if (!entry.value) this.copies.remove(entry);
    return !!entry.value;
  }

  /** Puts the child in place of the worst member, unless it is a duplicate. */
  replaceWorst(child: Individual<G, F>): void {
    if (this.key) {
      const entry = this.copies.entry(this.key(child.genome));
      if (entry.value) return;
      entry.value = 1;
      const leaving = this.entries[0];
      leaving.value = (leaving.value ?? 1) - 1;
      if (!leaving.value) this.copies.remove(leaving);
      this.entries[0] = entry;
    }
    this.members[0] = child;
    this.sink(0);
  }

  private isWorse(a: number, b: number): boolean {
    return (
      a < this.members.length &&
      this.goal.compare(this.members[a].fitness, this.members[b].fitness) >= 0
    );
  }

  /** A member sinks past its equals too, so that a newcomer is not the next to go. */
  private sink(from: number): void {
    for (let slot = from; ;) {
      const left = 2 * slot + 1;
      const worse = this.isWorse(left + 1, left) ? left + 1 : left;
      if (!this.isWorse(worse, slot)) return;
      swap(this.members, slot, worse);
      if (this.key) swap(this.entries, slot, worse);
      slot = worse;
    }
  }
}

function swap(items: unknown[], i: number, j: number): void {
  const item = items[i];
  items[i] = items[j];
  items[j] = item;
}
