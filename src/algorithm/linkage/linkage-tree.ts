import type { Random } from '../../core/random';
import { indices, tabulate, tabulateReals } from '../../util/arrays';
import type { Vector } from '../../util/vectors';

/** The most genomes from which dependence is estimated; more would cost time and add little. */
const SAMPLE = 200;
/** The most codes for a gene's values. The sample could not fill a larger table of pairs. */
const MOST_CODES = 16;
/** Clusters nearer than this always vary together, but for rounding error. */
const INSEPARABLE = 1e-9;

/** Each gene's values as small codes, with the number of codes. Values beyond the most share codes. */
function toColumns(rows: readonly Vector[]): { codes: Uint8Array; count: number }[] {
  return rows[0].map((_, gene) => {
    const seen = new Map<number, number>();
    const codes = Uint8Array.from(rows, (row) => {
      if (!seen.has(row[gene])) seen.set(row[gene], seen.size % MOST_CODES);
      return seen.get(row[gene]) as number;
    });
    return { codes, count: Math.min(MOST_CODES, seen.size) };
  });
}

/** The variation of information between each two genes, as a share of their joint entropy. */
function geneDistances(rows: readonly Vector[]): Float64Array {
  const columns = toColumns(rows);
  const n = columns.length;
  const terms = tabulateReals(
    rows.length + 1,
    (count) => count && -(count / rows.length) * Math.log(count / rows.length),
  );
  const counts = new Int32Array(MOST_CODES * MOST_CODES);
  function entropy(i: number, j: number): number {
    const a = columns[i].codes;
    const { codes: b, count: width } = columns[j];
    for (let k = 0; k < a.length; k++) counts[a[k] * width + b[k]]++;
    let sum = 0;
    for (let cell = columns[i].count * width - 1; cell >= 0; cell--) {
      sum += terms[counts[cell]];
      counts[cell] = 0;
    }
    return sum;
  }
  const own = tabulateReals(n, (i) => entropy(i, i));
  const distances = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      const joint = entropy(i, j);
      distances[i * n + j] = distances[j * n + i] = joint && 2 - (own[i] + own[j]) / joint;
    }
  }
  return distances;
}

/**
 * Groups of genes that vary together in the rows, smallest first: the clusters of an average-linkage
 * tree, found by nearest-neighbour chains in O(n²). A cluster that always varies with its sibling is left out.
 */
export function linkageTree(rows: readonly Vector[], random: Random): number[][] {
  const distances = geneDistances(rows.slice(-SAMPLE));
  const n = rows[0].length;
  const clusters = tabulate(n, (gene) => [gene]);
  const open = random.shuffle(indices(n));
  const found: number[][] = [];
  const chain: number[] = [];
  while (open.length > 1) {
    if (!chain.length) chain.push(open[0]);
    const a = chain[chain.length - 1];
    // The chain's last link wins a tie, or it might never end.
    let b = chain[chain.length - 2] ?? open[+(open[0] === a)];
    for (const other of open)
      if (other !== a && distances[a * n + other] < distances[a * n + b]) b = other;
    if (b !== chain[chain.length - 2]) {
      chain.push(b);
      continue;
    }
    chain.length -= 2;
    if (distances[a * n + b] > INSEPARABLE) found.push(clusters[a], clusters[b]);
    const share = clusters[a].length / (clusters[a].length + clusters[b].length);
    for (const other of open) {
      const mean =
        distances[b * n + other] + share * (distances[a * n + other] - distances[b * n + other]);
      distances[a * n + other] = distances[other * n + a] = mean;
    }
    clusters[a] = clusters[a].concat(clusters[b]);
    open.splice(open.indexOf(b), 1);
  }
  return random.shuffle(found).sort((a, b) => a.length - b.length);
}
