import type { Plan } from '../network';

/** A plan, with each customer's depot, trip and position in it. */
export interface Layout {
  readonly plan: Plan;
  readonly depot: Int32Array;
  readonly trip: Int32Array;
  readonly position: Int32Array;
}

export function layOut(plan: Plan, size: number): Layout {
  const [depot, trip, position] = [0, 1, 2].map(() => new Int32Array(size));
  plan.forEach((each, index) =>
    each.stops.forEach((stop, i) => {
      depot[stop] = each.depot;
      trip[stop] = index;
      position[stop] = i;
    }),
  );
  return { plan, depot, trip, position };
}

/** The paper's D(T, U): the pairs of T that U breaks, weighted by how far it parts them. */
export function brokenPairs({ plan }: Layout, { depot, trip, position }: Layout): number {
  let sum = 0;
  for (const each of plan) {
    const { stops } = each;
    if (depot[stops[0]] !== each.depot) sum += 10;
    for (let i = 1; i < stops.length; i++) {
      const a = stops[i - 1];
      const b = stops[i];
      if (depot[a] !== depot[b]) sum += 10;
      else if (trip[a] !== trip[b]) sum += 3;
      else if (Math.abs(position[a] - position[b]) > 1) sum += 1;
    }
  }
  return sum;
}
