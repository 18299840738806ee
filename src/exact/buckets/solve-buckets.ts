import { indices, tabulate } from '../../util/arrays';
import { checkFunction, checkInteger, refuse } from '../../core/check';
import { addCosts, eliminate, lookUp, type Bucket, type CostTerm, type Table } from './eliminate';

export function checkTerms<T>(caller: string, terms: readonly CostTerm<T>[], count: number): void {
  if (!Array.isArray(terms)) refuse(caller, 'terms', 'an array of { scope, cost }', terms);
  terms.forEach((term, i) => {
    const name = `terms[${i}]`;
    if (!Array.isArray(term?.scope)) refuse(caller, `${name}.scope`, 'an array', term?.scope);
    for (const at of term.scope) checkInteger(caller, `each of ${name}.scope`, at, 0, count - 1);
    checkFunction(caller, `${name}.cost`, term.cost);
  });
}

/** When each variable is eliminated. */
function turnsOf(caller: string, order: readonly number[], count: number): number[] {
  const turns = new Array<number>(count).fill(-1);
  if (Array.isArray(order) && order.length === count) {
    order.forEach((variable, turn) => (turns[variable] = turn));
    if (!turns.includes(-1)) return turns;
  }
  return refuse(caller, 'order', `each position from 0 to ${count - 1} once`, order);
}

/** Bucket elimination. Of equally good values, the earlier in its domain is chosen. */
export function solveBuckets<T>(
  caller: string,
  domains: readonly (readonly T[])[],
  terms: readonly CostTerm<T>[],
  order: readonly number[] = indices(domains.length).reverse(),
): { values: T[]; cost: number } | undefined {
  const count = domains.length;
  domains.forEach((d) => Array.isArray(d) || refuse(caller, 'each domain', 'an array', d));
  checkTerms(caller, terms, count);
  const turns = turnsOf(caller, order, count);
  const values = domains.map((domain) => domain[0]);
  const state = { caller, domains, values, picks: new Int32Array(count) };
  // The extra bucket, the last, gathers the constants.
  const buckets = tabulate<Bucket<T>>(count + 1, () => ({ terms: [], tables: [] }));
  const bucketOf = (scope: readonly number[]): Bucket<T> =>
    buckets[scope.reduce((first, variable) => Math.min(first, turns[variable]), count)];
  for (const term of terms) bucketOf(term.scope).terms.push(term);

  const decisions: Table[] = [];
  for (let turn = 0; turn < count; turn++) {
    const bucket = buckets[turn];
    const linked = [...bucket.terms, ...bucket.tables].flatMap(({ scope }) => scope);
    const variables = [...new Set([order[turn], ...linked])].sort((a, b) => turns[a] - turns[b]);
    const { costs, choices } = eliminate(variables, bucket, state);
    if (!costs.entries.some((cost) => cost < Infinity)) return undefined;
    bucket.tables.length = 0;
    bucketOf(costs.scope).tables.push(costs);
    decisions.push(choices);
  }
  const cost = addCosts(0, buckets[count], state);
  if (cost === Infinity) return undefined;
  for (let turn = count - 1; turn >= 0; turn--) {
    state.picks[order[turn]] = lookUp(decisions[turn], state.picks);
  }
  return { values: domains.map((domain, i) => domain[state.picks[i]]), cost };
}
