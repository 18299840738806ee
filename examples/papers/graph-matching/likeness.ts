import type { Graph, Instance } from './problem';

/** For each vertex, how many walks of one and of two edges begin there, by their directions. */
function profiles({ names, edges }: Graph): number[][] {
  const extend = (counts: number[]): number[][] => {
    const [forward, backward] = [names.map(() => 0), names.map(() => 0)];
    for (const [from, to] of edges) {
      forward[from] += counts[to];
      backward[to] += counts[from];
    }
    return [forward, backward];
  };
  const degrees = extend(names.map(() => 1));
  const counts = [...degrees, ...degrees.flatMap(extend)];
  // The noise in a count grows as its square root.
  return names.map((_, u) => counts.map((count) => Math.sqrt(count[u])));
}

/** How alike the surroundings of each pair are, in (0, 1]. It tells apart pairs of equal gain. */
export function likenesses({ graphs }: Instance): Float64Array {
  const [first, second] = graphs.map(profiles);
  return Float64Array.from(
    first.flatMap((a) =>
      second.map((b) => 1 / (1 + a.reduce((sum, x, i) => sum + (x - b[i]) ** 2, 0))),
    ),
  );
}
