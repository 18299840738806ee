import { quote } from '../../shared/input-error';
import { readLines, type Tokens } from '../../shared/tokens';

/** One label of one edge. */
export type Edge = readonly [from: number, to: number, label: string];

export interface Graph {
  readonly names: readonly string[];
  /** Each vertex's labels, none twice. */
  readonly labels: readonly (readonly string[])[];
  /** None twice. */
  readonly edges: readonly Edge[];
}

export type Pair = readonly [first: number, second: number];

export interface Instance {
  readonly graphs: readonly [Graph, Graph];
  /** The matching from which a generated instance was made. No solver reads it. */
  readonly planted?: readonly Pair[];
}

export const MAX_VERTICES = 500;
const MAX_FEATURES = 20_000;

export const featureCount = ({ labels, edges }: Graph): number =>
  labels.flat().length + edges.length;

class GraphReader {
  private readonly numbers = new Map<string, number>();
  private readonly labels: string[][] = [];
  private readonly edges = new Map<string, Edge>();
  private features = 0;

  vertex(line: Tokens): void {
    const name = line.word('a name');
    if (this.numbers.has(name.normalize())) line.fail(`vertex ${quote(name)} is declared twice`);
    if (this.labels.length === MAX_VERTICES) line.fail(`more than ${MAX_VERTICES} vertices`);
    this.numbers.set(name.normalize(), this.labels.push(this.readLabels(line)) - 1);
  }

  edge(line: Tokens): void {
    const [from, to] = ['its start', 'its end'].map((what) => {
      const name = line.word(what);
      return (
        this.numbers.get(name.normalize()) ??
        line.fail(`vertex ${quote(name)} is not declared above`)
      );
    });
    for (const label of this.readLabels(line)) {
      const edge = [from, to, label] as const;
      if (this.edges.has(edge.join())) line.fail('this edge is listed twice with the same label');
      this.edges.set(edge.join(), edge);
    }
  }

  graph(): Graph {
    if (!this.labels.length) throw new Error('each graph needs at least one vertex');
    return {
      names: [...this.numbers.keys()],
      labels: this.labels,
      edges: [...this.edges.values()],
    };
  }

  /** Without a label, an item has the empty one. */
  private readLabels(line: Tokens): string[] {
    const labels = new Set<string>();
    do labels.add(line.done ? '' : line.word('a label').normalize());
    while (!line.done);
    this.features += labels.size;
    if (this.features > MAX_FEATURES) line.fail(`more than ${MAX_FEATURES} labels in one graph`);
    return [...labels];
  }
}

export function readGraphs(source: string | Uint8Array): Instance {
  const readers: GraphReader[] = [];
  for (const line of readLines(source, { comment: /(^|\s)#.*$/ })) {
    const word = line.word('a keyword');
    const keyword = word.toLowerCase();
    if (keyword === 'graph') {
      if (readers.push(new GraphReader()) > 2) line.fail('a third graph; the file must hold two');
    } else if (keyword === 'vertex' || keyword === 'edge') {
      (readers.at(-1) ?? line.fail(`a ${keyword} before the first line "graph"`))[keyword](line);
    } else line.fail(`expected graph, vertex or edge, got ${quote(word)}`);
  }
  if (readers.length < 2)
    throw new Error('the file must hold two graphs, each after a line "graph"');
  return { graphs: [readers[0].graph(), readers[1].graph()] };
}
