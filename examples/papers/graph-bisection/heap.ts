/** Items below `size`, of which the one with the least key comes first. */
export class Heap {
  readonly #items: Int32Array;
  readonly #keys: Float64Array;
  /** One more than each item's place, or 0 if it is absent. */
  readonly #places: Int32Array;
  length = 0;

  constructor(size: number) {
    this.#items = new Int32Array(size);
    this.#keys = new Float64Array(size);
    this.#places = new Int32Array(size);
  }

  get first(): number {
    return this.#items[0];
  }

  /** Adds an item, or changes its key. */
  set(item: number, key: number): void {
    this.#settle(this.#places[item] ? this.#places[item] - 1 : this.length++, item, key);
  }

  pop(): number {
    const { first } = this;
    const last = --this.length;
    if (last > 0) this.#settle(0, this.#items[last], this.#keys[last]);
    this.#places[first] = 0;
    return first;
  }

  clear(): void {
    while (this.length > 0) this.#places[this.#items[--this.length]] = 0;
  }

  /** Among equal keys, the item set last comes first. */
  #settle(start: number, item: number, key: number): void {
    const keys = this.#keys;
    let place = start;
    for (let up = (place - 1) >> 1; place > 0 && keys[up] >= key; up = (place - 1) >> 1) {
      this.#put(place, this.#items[up], keys[up]);
      place = up;
    }
    for (let down = 2 * place + 1; down < this.length; down = 2 * place + 1) {
      if (down + 1 < this.length && keys[down + 1] < keys[down]) down++;
      if (keys[down] >= key) break;
      this.#put(place, this.#items[down], keys[down]);
      place = down;
    }
    this.#put(place, item, key);
  }

  #put(place: number, item: number, key: number): void {
    this.#items[place] = item;
    this.#keys[place] = key;
    this.#places[item] = place + 1;
  }
}
