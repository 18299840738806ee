/** A path of up to this many cities inside one block is reversed in place. */
const SHORT = 24;
/** The most blocks, in units of √n. More make a reversal slower, and fewer have the array written more often. */
const BLOCKS_PER_ROOT = 1.5;
/** Further blocks, so that a small tour has room for the splits of a few reversals. */
const SPARE_BLOCKS = 8;

/**
 * A tour in which a path is reversed in about √n steps. It is a ring of blocks, each a range of one
 * array that is read forwards or backwards. A reversal splits the blocks at its ends and turns those
 * between. When there are too many, the array is written afresh as one block.
 */
export class BlockTour {
  readonly size: number;
  private cities: Int32Array;
  private spare: Int32Array;
  /** Each city's index in `cities`, and the block of each index. */
  private readonly index: Int32Array;
  private readonly blockAt: Uint16Array;
  private blocks = 0;
  /** For each block: its least and greatest index, and 1 if the tour runs up them or else -1. */
  private readonly low: Int32Array;
  private readonly high: Int32Array;
  private readonly sign: Int32Array;
  /** The city at index i has the position `origin + sign * i`, perhaps plus `size`. */
  private readonly origin: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;

  constructor(size: number) {
    const most = SPARE_BLOCKS + Math.ceil(BLOCKS_PER_ROOT * Math.sqrt(size));
    this.size = size;
    this.cities = new Int32Array(size);
    this.spare = new Int32Array(size);
    this.index = new Int32Array(size);
    this.blockAt = new Uint16Array(size);
    this.low = new Int32Array(most);
    this.high = new Int32Array(most);
    this.sign = new Int32Array(most);
    this.origin = new Int32Array(most);
    this.next = new Int32Array(most);
    this.previous = new Int32Array(most);
  }

  load(order: Int32Array): void {
    this.cities.set(order);
    this.reset();
  }

  /** Writes the cities in the order of the tour. */
  order(into: Int32Array = new Int32Array(this.size)): Int32Array {
    const { cities, low, high, sign, next } = this;
    for (let block = 0, at = 0; at < into.length; block = next[block]) {
      const [least, greatest] = [low[block], high[block]];
      if (sign[block] > 0) for (let i = least; i <= greatest; i++) into[at++] = cities[i];
      else for (let i = greatest; i >= least; i--) into[at++] = cities[i];
    }
    return into;
  }

  /** The city after `city` if `step` is 1, and the one before if it is -1. */
  beside(city: number, step: number): number {
    const { low, high, sign } = this;
    const at = this.index[city];
    const block = this.blockAt[at];
    const i = at + step * sign[block];
    if (i >= low[block] && i <= high[block]) return this.cities[i];
    const other = step > 0 ? this.next[block] : this.previous[block];
    return this.cities[sign[other] === step ? low[other] : high[other]];
  }

  /** A number that rises by one along the tour, modulo its size. Any exchange may shift them all. */
  position(city: number): number {
    const at = this.index[city];
    const block = this.blockAt[at];
    const position = this.origin[block] + this.sign[block] * at;
    return position < this.size ? position : position - this.size;
  }

  /** With `b` beside `a`, and some `d` on the same side of `c`, joins `a` to `c` and `b` to `d`. */
  exchange(a: number, b: number, c: number): void {
    if (b === c) return;
    const step = this.beside(a, 1) === b ? 1 : -1;
    const steps = step * (this.position(c) - this.position(b));
    const length = (steps < 0 ? steps + this.size : steps) + 1;
    if (2 * length <= this.size) this.reverse(step > 0 ? b : c, step > 0 ? c : b, length);
    else if (length < this.size - 1) {
      const d = this.beside(c, step);
      this.reverse(step > 0 ? d : a, step > 0 ? a : d, this.size - length);
    }
  }

  private reverse(first: number, last: number, length: number): void {
    const { index, blockAt, cities } = this;
    let i = Math.min(index[first], index[last]);
    let j = Math.max(index[first], index[last]);
    if (length > SHORT || blockAt[i] !== blockAt[j] || j - i + 1 !== length) {
      this.turnBlocks(first, last, length);
      return;
    }
    for (; i < j; i++, j--) {
      const x = cities[i];
      const y = cities[j];
      cities[(index[y] = i)] = y;
      cities[(index[x] = j)] = x;
    }
  }

  private turnBlocks(first: number, last: number, length: number): void {
    const { index, blockAt, low, high, sign, origin, next, previous, size } = this;
    if (this.blocks + 2 > low.length) {
      [this.cities, this.spare] = [this.order(this.spare), this.cities];
      this.reset();
    }
    this.split(first, -1);
    this.split(last, 1);
    const head = blockAt[index[first]];
    const tail = blockAt[index[last]];
    const before = previous[head];
    const after = next[tail];
    let start = this.position(first) + length;
    for (let block = head, left = length; left > 0; block = previous[block]) {
      const count = high[block] - low[block] + 1;
      left -= count;
      start -= count;
      const position = start < size ? start : start - size;
      sign[block] = -sign[block];
      origin[block] = sign[block] > 0 ? position - low[block] : position + high[block];
      const following = next[block];
      next[block] = previous[block];
      previous[block] = following;
    }
    next[(previous[tail] = before)] = tail;
    previous[(next[head] = after)] = head;
  }

  /** Makes a city the last of its block in the direction `step`. The smaller part becomes a new block. */
  private split(city: number, step: number): void {
    const { blockAt, low, high, sign, origin, next, previous } = this;
    const at = this.index[city];
    const block = blockAt[at];
    // The cut lies just below this index.
    const cut = step === sign[block] ? at + 1 : at;
    if (cut === low[block] || cut > high[block]) return;
    const part = this.blocks++;
    const isLower = cut - low[block] <= high[block] - cut;
    low[part] = isLower ? low[block] : cut;
    high[part] = isLower ? cut - 1 : high[block];
    if (isLower) low[block] = cut;
    else high[block] = cut - 1;
    blockAt.fill(part, low[part], high[part] + 1);
    sign[part] = sign[block];
    origin[part] = origin[block];
    const before = isLower === sign[block] > 0 ? previous[block] : block;
    const after = next[before];
    next[before] = previous[after] = part;
    previous[part] = before;
    next[part] = after;
  }

  private reset(): void {
    const { cities, index } = this;
    for (let i = 0; i < cities.length; i++) index[cities[i]] = i;
    this.blockAt.fill(0);
    this.blocks = 1;
    this.low[0] = this.origin[0] = this.next[0] = this.previous[0] = 0;
    this.high[0] = cities.length - 1;
    this.sign[0] = 1;
  }
}
