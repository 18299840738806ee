export interface ShortestPaths {
  readonly distances: Float64Array;
  readonly pathTo: (node: number) => number[];
}

/** Dijkstra's algorithm on a complete graph, whose lengths, at least 0, are listed row by row. */
export function shortestPaths(size: number, lengths: Float64Array, from: number): ShortestPaths {
  const distances = new Float64Array(size).fill(Infinity);
  const previous = new Int32Array(size);
  const settled = new Uint8Array(size);
  distances[from] = 0;
  for (let node = from; node >= 0;) {
    settled[node] = 1;
    let nearest = -1;
    for (let next = 0; next < size; next++) {
      if (settled[next]) continue;
      const distance = distances[node] + lengths[node * size + next];
      if (distance < distances[next]) {
        distances[next] = distance;
        previous[next] = node;
      }
      if (nearest < 0 || distances[next] < distances[nearest]) nearest = next;
    }
    node = nearest;
  }
  const pathTo = (node: number): number[] =>
    node === from ? [from] : [...pathTo(previous[node]), node];
  return { distances, pathTo };
}
