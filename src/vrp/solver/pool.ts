import type { ConstrainedFitness } from '../../constraint/constrained-fitness';
import type { SelectionContext } from '../../core/context';
import type { Individual, Population } from '../../core/individual';
import { brokenPairsDistance } from '../../distance/broken-pairs-distance';
import { qualityAndDiversity } from '../../replacement/by-distance/quality-and-diversity';
import { Model } from '../model/model';
import type { RoutePlan } from '../problem';

export type Member = Individual<RoutePlan, ConstrainedFitness>;

/** All stops in one order, which does not depend on the order of the routes or on which way round they are driven. */
function giantTour({ sites, size }: Model, plan: RoutePlan): number[] {
  const routes = plan
    .map(({ stops }) => stops.map((stop) => sites[stop]))
    .map((route) => (route[0] > route[route.length - 1] ? route.reverse() : route))
    .sort((a, b) => a[0] - b[0]);
  const tour = new Set(routes.flat());
  for (let stop = 0; tour.size < size; stop++) tour.add(stop);
  return [...tour];
}

/** Makes the function that admits a plan to a population of at most `size`, by quality and diversity. */
export function admission(
  model: Model,
): (
  pool: readonly Member[],
  member: Member,
  size: number,
  context: SelectionContext<ConstrainedFitness>,
) => Population<RoutePlan, ConstrainedFitness> {
  const tours = new WeakMap<RoutePlan, number[]>();
  const brokenPairs = brokenPairsDistance({ cyclic: false });
  function tourOf(plan: RoutePlan): number[] {
    if (!tours.has(plan)) tours.set(plan, giantTour(model, plan));
    return tours.get(plan) as number[];
  }
  const survive = qualityAndDiversity<RoutePlan>({
    distance: (a, b) => brokenPairs(tourOf(a), tourOf(b)),
    eliteSize: 3,
    neighbours: 3,
  });
  return (pool, member, size, context) => {
    const all = [...pool, member];
    return all.length <= size ? all : survive(all.slice(0, size), all.slice(size), context);
  };
}
