/** A binary heap that gives the item of least key first. */
export class Heap<T> {
  readonly #keys: number[] = [];
  readonly #items: T[] = [];
  size = 0;

  get leastKey(): number {
    return this.#keys[0];
  }

  push(key: number, item: T): void {
    const keys = this.#keys;
    const items = this.#items;
    let at = this.size++;
    for (let parent; at && keys[(parent = (at - 1) >> 1)] > key; at = parent) {
      keys[at] = keys[parent];
      items[at] = items[parent];
    }
    keys[at] = key;
    items[at] = item;
  }

  pop(): T {
    const keys = this.#keys;
    const items = this.#items;
    const least = items[0];
    const last = --this.size;
    let at = 0;
    for (let child; (child = 2 * at + 1) < last; at = child) {
      if (child + 1 < last && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= keys[last]) break;
      keys[at] = keys[child];
      items[at] = items[child];
    }
    keys[at] = keys[last];
    items[at] = items[last];
    return least;
  }
}
