/** A tour as two links a city, so that edges can be exchanged without reversing anything. */
export class LinkedTour {
  /** The tour as it was loaded. Changes to `links` do not show here. */
  order: Int32Array = new Int32Array(0);
  /** Each city's index in `order`. */
  readonly position: Int32Array;
  /** City c is joined to `links[2c]` and `links[2c + 1]`. */
  readonly links: Int32Array;

  constructor(size: number) {
    this.position = new Int32Array(size);
    this.links = new Int32Array(2 * size);
  }

  load(order: Int32Array): void {
    const { position, links } = this;
    this.order = order;
    let previous = order[order.length - 1];
    for (let i = 0; i < order.length; i++) {
      const city = order[i];
      position[city] = i;
      links[2 * city] = previous;
      links[2 * previous + 1] = city;
      previous = city;
    }
  }

  joins(city: number, other: number): boolean {
    return this.links[2 * city] === other || this.links[2 * city + 1] === other;
  }

  /** The cities in the order of the present links, from the same first city. */
  walk(): Int32Array {
    const { links } = this;
    const tour = new Int32Array(this.order.length);
    let city = this.order[0];
    let previous = links[2 * city];
    for (let i = 0; i < tour.length; i++) {
      tour[i] = city;
      const next = links[2 * city] ^ links[2 * city + 1] ^ previous;
      previous = city;
      city = next;
    }
    return tour;
  }
}
