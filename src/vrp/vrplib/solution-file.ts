/* A solution file has a line `Route #k: …` for the k-th vehicle of the fleet, and a line with the cost. */
import { checkNumber, refuse, show } from '../../core/check';
import { openLines } from '../../tsp/tsplib/document';
import { flawInPlan } from '../model/check-plan';
import { readProblem, type Problem } from '../model/read-problem';
import type { RoutePlan, VrpProblem } from '../problem';

/**
 * What a VRPLIB solution file holds.
 *
 * @category Vehicle routing
 */
export interface VrplibSolution {
  readonly routes: RoutePlan;
  /** As the file states it, if it does. */
  readonly cost?: number;
}

/** For each kind, how many vehicles come before it, and last the whole fleet. A kind with no limit has one for each stop. */
function offsetsOf({ vehicles, size, depots }: Problem): number[] {
  let total = 0;
  return [
    0,
    ...vehicles.map(({ count }) => (total += count < Infinity ? count : size - depots.size)),
  ];
}

/**
 * Reads a solution file of a problem. Its stops are locations counted from 0, and route k belongs to the k-th
 * vehicle, counting through the kinds in order. `measure` of {@link routePlans} checks the rules and the cost.
 *
 * @example
 * ```ts
 * import { parseVrplibSolution, routePlans } from 'allele/vrp';
 *
 * const problem = { points: [[0, 0], [3, 0], [3, 4]] };
 * const { routes, cost } = parseVrplibSolution('Route #1: 1 2\nCost 12', problem);
 * console.log(cost, routePlans(problem).measure(routes).cost); // 12 12
 * ```
 * @throws A `SyntaxError` with the line, if the file is malformed or does not fit the problem.
 * @category Vehicle routing
 */
export function parseVrplibSolution(
  source: string | Uint8Array | ArrayBuffer,
  problem: VrpProblem,
): VrplibSolution {
  const { lines, fail, numbersOf } = openLines('parseVrplibSolution', source);
  const checked = readProblem('parseVrplibSolution', problem);
  const offsets = offsetsOf(checked);
  const routes = [];
  const [numbers, served] = [new Set<number>(), new Set<number>()];
  let cost: number | undefined;
  let last = { line: 1, text: '' };
  for (last of lines) {
    const [, number, list] = /^route\s*#?\s*(\d+)\s*:\s*(.*)$/is.exec(last.text) ?? [];
    const [, key, value] = /^(cost|time|optimal)\s*:?\s*(.+)$/is.exec(last.text) ?? [];
    if (key?.toLowerCase() === 'cost' && cost === undefined && !/\s/.test(value))
      [cost] = numbersOf({ ...last, text: value });
    else if (/^(time|optimal)$/i.test(key)) continue;
    else if (!number) fail(last, `expected "Route #1: …" or one "Cost …", got ${show(last.text)}`);
    if (!list) continue;
    const vehicle = offsets.findIndex((offset) => offset >= +number) - 1;
    if (vehicle < 0)
      fail(
        last,
        `routes are numbered from 1 to ${offsets.at(-1)}, one for each vehicle, got ${number}`,
      );
    if (numbers.has(+number)) fail(last, `route ${number} is listed twice`);
    numbers.add(+number);
    const stops = numbersOf({ ...last, text: list });
    for (const stop of stops) {
      if (!Number.isInteger(stop) || stop < 0 || stop >= checked.size || checked.depots.has(stop))
        fail(last, `${stop} is not a stop; locations are counted from 0`);
      if (served.has(stop)) fail(last, `stop ${stop} is listed twice`);
      served.add(stop);
    }
    routes.push({ vehicle, stops });
  }
  const flaw = flawInPlan(checked, routes);
  return flaw ? fail(last, `expected ${flaw}`) : { routes, ...(cost !== undefined && { cost }) };
}

/**
 * Writes a result as a solution file, which {@link parseVrplibSolution} reads.
 *
 * @example
 * ```ts
 * import { formatVrplibSolution, solveVrp } from 'allele/vrp';
 *
 * const problem = { points: [[0, 0], [3, 0], [3, 4]] };
 * console.log(formatVrplibSolution(solveVrp(problem), problem));
 * ```
 * @category Vehicle routing
 */
export function formatVrplibSolution(solution: VrplibSolution, problem: VrpProblem): string {
  const caller = 'formatVrplibSolution';
  const checked = readProblem(caller, problem);
  const flaw = flawInPlan(checked, solution?.routes);
  if (flaw) refuse(caller, 'routes', flaw, solution?.routes);
  const { routes, cost } = solution;
  if (cost !== undefined) checkNumber(caller, 'cost', cost);
  const numbers = offsetsOf(checked);
  const lines = routes
    .filter(({ stops }) => stops.length)
    .sort((a, b) => a.vehicle - b.vehicle)
    .map(({ vehicle, stops }) => `Route #${++numbers[vehicle]}: ${stops.join(' ')}\n`);
  return lines.join('') + (cost === undefined ? '' : `Cost ${cost}\n`);
}
