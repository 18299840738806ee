import type { IncrementalMoves, MergeTable } from 'allele';
import type { Checks, Colouring } from './problem';

/**
 * The moves of Tabucol (Hertz and de Werra 1987): a vertex that clashes takes another colour, and
 * the fitness is the number of clashing edges. Each delta is the difference of two cells.
 */
export class RecolourMoves implements IncrementalMoves<Colouring> {
  size = 0;
  private readonly clashing: number[] = [];
  /** Where each vertex stands in `clashing`, or -1. */
  private readonly places: Int32Array;

  constructor(
    private readonly table: MergeTable,
    private readonly colours: number,
    private readonly checks: Checks,
    colouring: Colouring,
  ) {
    this.places = new Int32Array(colouring.length).fill(-1);
    table.clear();
    colouring.forEach((colour, vertex) => table.merge(vertex, colour));
    colouring.forEach((_, vertex) => this.review(vertex));
    this.charge();
  }

  delta(move: number): number {
    const { table } = this;
    const vertex = this.vertexOf(move);
    const colour = move % this.colours;
    const own = table.labels[vertex];
    return colour === own ? NaN : table.count(colour, vertex) - table.count(own, vertex);
  }

  adds(move: number): number {
    return this.vertexOf(move) * this.colours + (move % this.colours);
  }

  drops(move: number): number {
    const vertex = this.vertexOf(move);
    return vertex * this.colours + this.table.labels[vertex];
  }

  apply(move: number): void {
    const { table } = this;
    const { labels } = table;
    const vertex = this.vertexOf(move);
    const from = labels[vertex];
    const to = move % this.colours;
    table.unmerge(vertex);
    table.merge(vertex, to);
    this.review(vertex);
    for (const other of table.neighbours[vertex]) {
      if (labels[other] === from || labels[other] === to) this.review(other);
    }
    this.charge();
  }

  genome(): Colouring {
    return this.table.labels.slice();
  }

  private vertexOf(move: number): number {
    return this.clashing[(move / this.colours) | 0];
  }

  /** A scan tests each clashing vertex against every colour, or else against every other vertex. */
  private charge(): void {
    this.size = this.clashing.length * this.colours;
    this.checks.withTable += this.size;
    this.checks.withoutTable += this.clashing.length * (this.places.length - 1);
  }

  private review(vertex: number): void {
    const { table, clashing, places } = this;
    const clashes = table.count(table.labels[vertex], vertex) > 0;
    if (clashes && places[vertex] < 0) places[vertex] = clashing.push(vertex) - 1;
    if (clashes || places[vertex] < 0) return;
    const last = clashing.pop() as number;
    if (last !== vertex) clashing[(places[last] = places[vertex])] = last;
    places[vertex] = -1;
  }
}
