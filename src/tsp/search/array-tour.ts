/** A tour that is changed by reversing paths in an array: the quickest form while few are long. */
export class ArrayTour {
  readonly position: Int32Array;

  /** Takes `order` over, and changes it. */
  constructor(readonly order: Int32Array) {
    this.position = new Int32Array(order.length);
    for (let i = 0; i < order.length; i++) this.position[order[i]] = i;
  }

  /** The city after `city` if `step` is 1, and the one before if it is -1. */
  beside(city: number, step: number): number {
    const { order } = this;
    const i = this.position[city] + step;
    return order[i < 0 ? order.length - 1 : i === order.length ? 0 : i];
  }

  /** With `b` beside `a`, and some `d` on the same side of `c`, joins `a` to `c` and `b` to `d`. */
  exchange(a: number, b: number, c: number): void {
    const { position } = this;
    const size = position.length;
    const forwards = this.beside(a, 1) === b;
    let first = position[forwards ? b : c];
    let length = ((position[forwards ? c : b] - first + size) % size) + 1;
    if (2 * length > size) {
      first = (first + length) % size;
      length = size - length;
    }
    this.reverse(first, length);
  }

  private reverse(first: number, length: number): void {
    const { order, position } = this;
    const size = order.length;
    let i = first;
    let j = (first + length - 1) % size;
    for (let swaps = length >> 1; swaps > 0; swaps--) {
      const x = order[i];
      const y = order[j];
      order[(position[y] = i)] = y;
      order[(position[x] = j)] = x;
      if (++i === size) i = 0;
      if (--j < 0) j = size - 1;
    }
  }
}
