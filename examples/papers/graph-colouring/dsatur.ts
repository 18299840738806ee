import type { MergeTable } from 'allele';
import type { Checks, Colouring } from './problem';

export interface DsaturLimits {
  /** A number of colours at which to stop. */
  readonly enough: number;
  /** The most checks with the table. The first colouring is completed whatever it takes. */
  readonly maxChecks: number;
  readonly expired: () => boolean;
}

export interface DsaturResult {
  readonly colouring: Colouring;
  readonly checks: Checks;
  /** True if the search ran out of branches, so that no colouring has fewer colours. */
  readonly exhausted: boolean;
}

/** Fig. 4: the uncoloured vertex with the most adjacent colours, then the most uncoloured neighbours. */
function mostSaturated(table: MergeTable): number {
  const { labels, neighbours } = table;
  let chosen = -1;
  let most = -1;
  for (let vertex = 0; vertex < labels.length; vertex++) {
    if (labels[vertex] >= 0) continue;
    const uncoloured = neighbours[vertex].length - table.columnSum(vertex);
    const urgency = table.columnNonZeros(vertex) * labels.length + uncoloured;
    if (urgency <= most) continue;
    chosen = vertex;
    most = urgency;
  }
  return chosen;
}

/** The least allowed colour from `from` that keeps the colouring below `bound` colours, or -1. */
function nextColour(table: MergeTable, vertex: number, from: number, bound: number): number {
  if (table.groups >= bound) return -1;
  const last = Math.min(table.groups, bound - 2);
  for (let colour = from; colour <= last; colour++) if (!table.count(colour, vertex)) return colour;
  return -1;
}

/**
 * DSATUR with backtracking (Brélaz 1979), which is exact without limits. As Table 1 implies, each
 * choice of a vertex is charged for testing every uncoloured vertex against every colour, or without
 * the table against every coloured vertex.
 */
export function dsatur(table: MergeTable, limits: DsaturLimits): DsaturResult {
  const { length } = table.labels;
  const checks = { withTable: 0, withoutTable: 0 };
  let colouring: Colouring = [];
  let bound = Infinity;
  table.clear();
  const path = [mostSaturated(table)];
  for (let step = 0; path.length && bound > limits.enough; step++) {
    const spent = checks.withTable >= limits.maxChecks || (step % 64 === 0 && limits.expired());
    if (spent && colouring.length) break;
    const vertex = path[path.length - 1];
    const tried = table.labels[vertex];
    if (tried >= 0) table.unmerge(vertex);
    const colour = nextColour(table, vertex, tried + 1, bound);
    if (colour < 0) {
      path.pop();
      continue;
    }
    table.merge(vertex, colour);
    checks.withTable += (length - path.length) * table.groups;
    checks.withoutTable += (length - path.length) * path.length;
    if (path.length < length) path.push(mostSaturated(table));
    else [colouring, bound] = [table.labels.slice(), table.groups];
  }
  return { colouring, checks, exhausted: !path.length };
}
