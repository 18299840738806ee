import type { Random } from 'allele';
import type { Adjacency } from './graph';
import { Heap } from './heap';

/** A partition that knows what moving each node would add to its cut. */
class Partition {
  readonly #changes: Float64Array;
  readonly #ties: Float64Array;
  readonly #heaps: Heap[];
  readonly #moved: Uint8Array;
  readonly #loads = [0, 0];
  #cut = 0;

  constructor(
    private readonly graph: Adjacency,
    private readonly capacity: number,
    private readonly sides: number[],
  ) {
    const { weights, starts, neighbours, costs } = graph;
    const size = weights.length;
    this.#changes = new Float64Array(size);
    this.#ties = new Float64Array(size);
    this.#heaps = [new Heap(size), new Heap(size)];
    this.#moved = new Uint8Array(size);
    for (let v = 0; v < size; v++) {
      this.#loads[sides[v]] += weights[v];
      for (let k = starts[v]; k < starts[v + 1]; k++) {
        this.#ties[v] += costs[k];
        this.#changes[v] += sides[v] === sides[neighbours[k]] ? costs[k] : -costs[k];
      }
    }
  }

  get #overload(): number {
    return Math.max(0, Math.max(this.#loads[0], this.#loads[1]) - this.capacity);
  }

  /** Moves each node at most once, then goes back to the best point. True if that is a gain. */
  pass(patience: number, random: Random): boolean {
    this.#fillHeaps(random);
    const moves: number[] = [];
    let [overload, cut, kept] = [this.#overload, this.#cut, 0];
    const before = { overload, cut };
    for (
      let side = this.#nextSide();
      side >= 0 && moves.length - kept < patience;
      side = this.#nextSide()
    ) {
      const node = this.#heaps[side].pop();
      this.#moved[node] = 1;
      this.#move(node, true);
      moves.push(node);
      if (this.#overload < overload || (this.#overload === overload && this.#cut < cut)) {
        [overload, cut, kept] = [this.#overload, this.#cut, moves.length];
      }
    }
    for (let i = kept; i < moves.length; i++) this.#move(moves[i], false);
    return overload < before.overload || cut < before.cut;
  }

  /** Only nodes on the boundary are worth moving, unless a side must shed weight. */
  #fillHeaps(random: Random): void {
    this.#moved.fill(0);
    for (const heap of this.#heaps) heap.clear();
    const nodes = [];
    for (let v = 0; v < this.sides.length; v++) {
      const inside = this.#changes[v] === this.#ties[v] && this.#ties[v] > 0;
      if (!inside || this.#loads[this.sides[v]] > this.capacity) nodes.push(v);
    }
    for (const v of random.shuffle(nodes)) this.#heaps[this.sides[v]].set(v, this.#changes[v]);
  }

  /** The side to move a node from, or -1. One move may overload a side; the next must relieve it. */
  #nextSide(): number {
    const [left, right] = this.#heaps;
    const heavier = +(this.#loads[1] > this.#loads[0]);
    if (this.#overload > 0) return this.#heaps[heavier].length ? heavier : -1;
    if (!left.length || !right.length) return left.length ? 0 : right.length ? 1 : -1;
    const lead = this.#changes[left.first] - this.#changes[right.first];
    return lead === 0 ? heavier : +(lead > 0);
  }

  #move(node: number, queue: boolean): void {
    const { weights, starts, neighbours, costs } = this.graph;
    const { sides } = this;
    const changes = this.#changes;
    this.#loads[sides[node]] -= weights[node];
    sides[node] ^= 1;
    this.#loads[sides[node]] += weights[node];
    this.#cut += changes[node];
    changes[node] = -changes[node];
    for (let k = starts[node]; k < starts[node + 1]; k++) {
      const other = neighbours[k];
      changes[other] += (sides[other] === sides[node] ? 2 : -2) * costs[k];
      if (queue && !this.#moved[other]) this.#heaps[sides[other]].set(other, changes[other]);
    }
  }
}

const PATIENCE = 200;
const MOST_PASSES = 10;

/** The move of Fiduccia and Mattheyses (1982), in place. It lowers the overload first, then the cut. */
export function refine(graph: Adjacency, capacity: number, sides: number[], random: Random): void {
  const partition = new Partition(graph, capacity, sides);
  for (let pass = 0; pass < MOST_PASSES; pass++) if (!partition.pass(PATIENCE, random)) return;
}
