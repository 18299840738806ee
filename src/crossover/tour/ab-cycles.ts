import type { Random } from '../../core/random';

/** Splits the edges of two tours into cycles that alternate between the tours. */
export class CycleTracer {
  /** The number of cities at which the last two tours differed. */
  differing = 0;
  /** For each city, a bit for each link still to be used: two of A, then two of B. */
  private readonly free: Uint8Array;
  /** The cities at which the tours differ, and which may still have a free link. */
  private readonly open: Int32Array;
  private readonly path: Int32Array;
  /** One more than the index in `path` at which a city is left by A (slot 2c) or B (2c + 1). */
  private readonly leftAt: Int32Array;

  constructor(
    size: number,
    private readonly fixed: Int32Array | undefined,
  ) {
    this.free = new Uint8Array(size);
    this.open = new Int32Array(size);
    this.path = new Int32Array(2 * size + 1);
    this.leftAt = new Int32Array(2 * size);
  }

  /**
   * At most `limit` cycles. In each, the first two cities are joined in A, and the next two in B.
   * A shared edge that pairs with its own copy is dropped. With `sharedEdges`, the two copies may
   * instead fall into different cycles.
   */
  trace(
    a: Int32Array,
    b: Int32Array,
    random: Random,
    limit: number,
    sharedEdges: boolean,
  ): number[][] {
    const { free, open } = this;
    const cycles: number[][] = [];
    let count = (this.differing = this.compare(a, b));
    if (sharedEdges) this.freeAll(a, b);
    while (count > 0 && cycles.length < limit) {
      const index = random.int(count);
      if (free[open[index]]) this.walkFrom(open[index], a, b, random, cycles, limit);
      else open[index] = open[--count];
    }
    return cycles;
  }

  /** Lets cycles pass along every edge that is not fixed. */
  private freeAll(a: Int32Array, b: Int32Array): void {
    const { free, fixed } = this;
    free.fill(15);
    for (let slot = 0; fixed && slot < fixed.length; slot++) {
      const [city, partner] = [slot >> 1, fixed[slot]];
      if (partner < 0) continue;
      free[city] ^= (a[2 * city] === partner ? 1 : 2) | (b[2 * city] === partner ? 4 : 8);
    }
  }

  private compare(a: Int32Array, b: Int32Array): number {
    const { free, open } = this;
    let count = 0;
    for (let city = 0; city < free.length; city++) {
      const a0 = a[2 * city];
      const a1 = a[2 * city + 1];
      const b0 = b[2 * city];
      const b1 = b[2 * city + 1];
      // No branch here: whether an edge is shared cannot be predicted.
      const bits =
        (+(a0 === b0) * 5) | (+(a0 === b1) * 9) | (+(a1 === b0) * 6) | (+(a1 === b1) * 10);
      free[city] = bits ^ 15;
      open[count] = city;
      count += +(bits !== 15);
    }
    return count;
  }

  /** Walks by A and B in turn, and cuts off each loop of even length, until back at `start`. */
  private walkFrom(
    start: number,
    a: Int32Array,
    b: Int32Array,
    random: Random,
    cycles: number[][],
    limit: number,
  ): void {
    const { free, path, leftAt } = this;
    let top = 0;
    path[0] = start;
    leftAt[2 * start] = 1;
    do {
      const city = path[top];
      const links = top & 1 ? b : a;
      const shift = 2 * (top & 1);
      const choices = (free[city] >> shift) & 3;
      const side = choices === 3 ? random.int(2) : choices >> 1;
      const next = links[2 * city + side];
      free[city] ^= 1 << (shift + side);
      free[next] ^= 1 << (shift + +(links[2 * next] !== city));
      path[++top] = next;
      const first = leftAt[2 * next + (top & 1)] - 1;
      if (first < 0) leftAt[2 * next + (top & 1)] = top + 1;
      else {
        if (top - first > 2) {
          const cycle: number[] = [];
          for (let i = first; i < top; i++) cycle.push(path[i + (first & 1)]);
          cycles.push(cycle);
        }
        for (let i = first + 1; i < top; i++) leftAt[2 * path[i] + (i & 1)] = 0;
        top = first;
      }
    } while (top > 0 && cycles.length < limit);
    for (let i = 0; i <= top; i++) leftAt[2 * path[i] + (i & 1)] = 0;
  }
}
