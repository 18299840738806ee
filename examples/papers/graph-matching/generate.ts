import type { Random } from 'allele';
import type { Graph, Instance, Pair } from './problem';

/** A vertex of the copy, with the vertices of the original that it stands for. */
interface Vertex {
  readonly origins: readonly number[];
}

interface Draft {
  readonly vertices: readonly Vertex[];
  readonly edges: readonly (readonly [Vertex, Vertex])[];
}

type Edit = (draft: Draft, random: Random) => Draft;

/** Puts vertices in the place of others. Each new one takes all the edges of the old. */
function substitute({ vertices, edges }: Draft, old: Vertex[], fresh: Vertex[]): Draft {
  const images = (vertex: Vertex): Vertex[] => (old.includes(vertex) ? fresh : [vertex]);
  return {
    vertices: [...vertices.filter((vertex) => !old.includes(vertex)), ...fresh],
    edges: edges.flatMap(([a, b]) =>
      images(a).flatMap((x) => images(b).map((y) => [x, y] as const)),
    ),
  };
}

const two = ({ vertices }: Draft, random: Random): [Vertex, Vertex] => {
  const [a, b] = random.sample(vertices.length, 2);
  return [vertices[a], vertices[b]];
};

const RESHAPINGS: Edit[] = [
  (draft, random) => {
    const vertex = random.pick(draft.vertices);
    return substitute(draft, [vertex], [{ ...vertex }, { ...vertex }]);
  },
  (draft, random) => {
    const [a, b] = two(draft, random);
    return substitute(draft, [a, b], [{ origins: [...new Set([...a.origins, ...b.origins])] }]);
  },
];

const CHANGES: Edit[] = [
  (draft) => substitute(draft, [], [{ origins: [] }]),
  (draft, random) => substitute(draft, [random.pick(draft.vertices)], []),
  (draft, random) => ({ ...draft, edges: [...draft.edges, two(draft, random)] }),
  (draft, random) => ({ ...draft, edges: random.shuffle(draft.edges).slice(1) }),
];

function finish({ vertices, edges }: Draft, prefix: string): Graph {
  const size = vertices.length;
  const codes = new Set(edges.map(([a, b]) => vertices.indexOf(a) * size + vertices.indexOf(b)));
  return {
    names: vertices.map((_, i) => `${prefix}${i}`),
    labels: vertices.map(() => ['']),
    edges: [...codes]
      .sort((a, b) => a - b)
      .map((code) => [Math.floor(code / size), code % size, '']),
  };
}

/** A pair like those of the paper's first suite: 5 splits or merges, and 10 insertions or deletions. */
export function generatePair(size: number, edgeCount: number, random: Random): Instance {
  const most = size * (size - 1);
  if (edgeCount > most)
    throw new Error(`${size} vertices have at most ${most} edges, got ${edgeCount}`);
  const vertices = Array.from({ length: size }, (_, i) => ({ origins: [i] }));
  const edges = random.sample(most, edgeCount).map((code) => {
    const from = code % size;
    return [vertices[from], vertices[(from + 1 + Math.floor(code / size)) % size]] as const;
  });
  let copy: Draft = { vertices, edges };
  for (let i = 0; i < 15; i++) copy = random.pick(i < 5 ? RESHAPINGS : CHANGES)(copy, random);
  copy = { ...copy, vertices: random.shuffle(copy.vertices) };
  return {
    graphs: [finish({ vertices, edges }, 'a'), finish(copy, 'b')],
    planted: copy.vertices.flatMap(({ origins }, v) => origins.map((u): Pair => [u, v])),
  };
}
