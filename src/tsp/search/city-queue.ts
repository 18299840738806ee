/** The cities that a search has yet to look at, first in and first out, each at most once. */
export class CityQueue {
  length = 0;
  private readonly cities: Int32Array;
  private readonly queued: Uint8Array;
  private head = 0;

  constructor(size: number) {
    this.cities = new Int32Array(size);
    this.queued = new Uint8Array(size);
  }

  add(city: number): void {
    const { cities, queued } = this;
    if (queued[city]) return;
    queued[city] = 1;
    const slot = this.head + this.length++;
    cities[slot < cities.length ? slot : slot - cities.length] = city;
  }

  addAll(cities: Int32Array): void {
    for (let i = 0; i < cities.length; i++) this.add(cities[i]);
  }

  take(): number {
    const city = this.cities[this.head];
    if (++this.head === this.cities.length) this.head = 0;
    this.length--;
    this.queued[city] = 0;
    return city;
  }
}
