import { plotRoutes } from 'allele/plot';
import { solveVrp } from 'allele/vrp';
import { defineExample } from '../runner';
import { quote } from '../shared/input-error';
import { checkRoutes } from './check';
import { options, problemOf } from './fleet';
import { listsOf } from './lists';
import { readSheet, town, type Sheet } from './sheet';

/** The solver's error about stops that cannot be served, with their names for their numbers. */
function byName(error: unknown, { stops }: Sheet): unknown {
  const unservable = (error as { stops?: { location: number; reason: string }[] }).stops;
  const named = unservable
    ?.slice(0, 10)
    .map(({ location, reason }) => `${quote(stops[location].name)} (${reason})`);
  return named
    ? new Error(
        `no vehicle can serve ${named.join(', ')}; times are in minutes, at the --speed given`,
      )
    : error;
}

export default defineExample({
  title: "Each driver's route through a spreadsheet of stops",
  options,
  read(bytes, { options: { capacity }, note }) {
    const sheet = readSheet(bytes, note);
    const hasDemands = sheet.stops.some(({ demand }) => demand);
    if (hasDemands && capacity === undefined)
      note('There is no --capacity, so a vehicle holds any amount.');
    if (!hasDemands && capacity !== undefined)
      throw new Error('--capacity needs a column named demand');
    return sheet;
  },
  generate: ({ random }) => town(random),
  solve(sheet, { options: fleet, seed, seconds, onGeneration }) {
    try {
      const { cost, routes, skipped, feasible } = solveVrp(problemOf(sheet, fleet), {
        seed,
        seconds,
        onGeneration: ({ generation, evaluations, best }) =>
          onGeneration({ generation, evaluations, best: { fitness: best.fitness.value } }),
      });
      return {
        value: cost,
        solution: routes,
        skipped,
        feasible,
        names: sheet.stops.map(({ name }) => name),
      };
    } catch (error) {
      throw byName(error, sheet);
    }
  },
  check: (sheet, { solution }, fleet) => checkRoutes(sheet, solution, fleet),
  describe: (sheet, { solution, skipped }, { open }) => listsOf(sheet, solution, skipped, !open),
  plot: (sheet, { solution }, fleet) => plotRoutes(problemOf(sheet, fleet), solution),
});
