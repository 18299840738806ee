import { ABSENT, Routes } from './routes';

/** Remembers routes as they were before a change, so that it can be undone. */
export class Journal {
  /** The routes that were noted since `begin`. */
  readonly noted: number[] = [];
  private readonly kinds: number[] = [];
  private readonly ends: number[] = [];
  private readonly stops: number[] = [];
  private readonly isNoted: Uint8Array;

  constructor(private readonly routes: Routes) {
    this.isNoted = new Uint8Array(routes.order.length);
  }

  begin(): void {
    for (const route of this.noted) this.isNoted[route] = 0;
    this.noted.length = this.kinds.length = this.ends.length = this.stops.length = 0;
  }

  has(route: number): boolean {
    return this.isNoted[route] === 1;
  }

  /** Call it before changing a route. */
  note(route: number): void {
    if (this.isNoted[route]) return;
    this.isNoted[route] = 1;
    const kind = this.routes.kindOf[route];
    if (kind !== ABSENT) this.routes.stopsOf(route, this.stops);
    this.noted.push(route);
    this.kinds.push(kind);
    this.ends.push(this.stops.length);
  }

  undo(): void {
    const { routes, noted, ends } = this;
    for (const route of noted) routes.clear(route);
    for (let i = 0; i < noted.length; i++)
      routes.fill(noted[i], this.kinds[i], this.stops, i && ends[i - 1], ends[i]);
  }
}
