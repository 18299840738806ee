import { ensure } from '../../runner';
import type { Graph, Instance, Pair } from './problem';

/** The features of one graph that the pairs find in the other, less the cost of its splits. */
function sideScore(own: Graph, other: Graph, pairs: readonly Pair[], weight: number): number {
  const partners = own.names.map((_, u) => pairs.filter(([a]) => a === u).map(([, v]) => v));
  const edges = new Set(other.edges.map((edge) => edge.join()));
  let score = own.edges.filter(([from, to, label]) =>
    partners[from].some((x) => partners[to].some((y) => edges.has(`${x},${y},${label}`))),
  ).length;
  partners.forEach((others, u) => {
    score += own.labels[u].filter((label) =>
      others.some((v) => other.labels[v].includes(label)),
    ).length;
    if (others.length > 1) score -= weight * (others.length - 1);
  });
  return score;
}

/** The score of a matching, straight from its definition. */
export function checkMatching(
  { graphs: [g, h] }: Instance,
  pairs: readonly Pair[],
  weight: number,
): number {
  ensure(
    pairs.every(([u, v]) => u in g.names && v in h.names),
    'a pair names no vertex',
  );
  ensure(new Set(pairs.map(String)).size === pairs.length, 'a pair occurs twice');
  return (
    sideScore(g, h, pairs, weight) +
    sideScore(
      h,
      g,
      pairs.map(([u, v]) => [v, u]),
      weight,
    )
  );
}
