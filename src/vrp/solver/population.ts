import type { ConstrainedFitness } from '../../constraint/constrained-fitness';
import type { SelectionContext } from '../../core/context';
import { PAUSE, type Pausing } from '../../core/pause';
import { brokenPairsDistance } from '../../distance/broken-pairs-distance';
import { qualityAndDiversity } from '../../replacement/by-distance/quality-and-diversity';
import { Model } from '../model/model';
import type { RoutePlan } from '../problem';
import type { Member } from './state';

/** Of at most a dozen members, so many of the best are safe, and diversity is measured to so many of the nearest. */
const [ELITE_SIZE, NEIGHBOURS] = [3, 3];

/** Admits a member to a population of at most `size`. */
type Admit = (
  population: readonly Member[],
  member: Member,
  size: number,
  context: SelectionContext<ConstrainedFitness>,
) => Pausing<readonly Member[]>;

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

/** Survival by quality and diversity. */
export function admission(model: Model): Admit {
  const tours = new WeakMap<RoutePlan, number[]>();
  const brokenPairs = brokenPairsDistance({ cyclic: false });
  function tourOf(plan: RoutePlan): number[] {
    if (!tours.has(plan)) tours.set(plan, giantTour(model, plan));
    return tours.get(plan) as number[];
  }
  return function* (population, member, size, context) {
    const all = [...population, member];
    if (all.length <= size) return all;
    // Measured beforehand, since the replacement cannot pause.
    const plans = all.map(({ genome }) => genome);
    const table: number[][] = plans.map(() => []);
    for (let i = 0; i < plans.length; i++) {
      for (let j = 0; j <= i; j++) {
        table[i][j] = table[j][i] = i === j ? 0 : brokenPairs(tourOf(plans[i]), tourOf(plans[j]));
        yield PAUSE;
      }
    }
    const survive = qualityAndDiversity<RoutePlan>({
      distance: (a, b) => table[plans.indexOf(a)][plans.indexOf(b)],
      eliteSize: ELITE_SIZE,
      neighbours: NEIGHBOURS,
    });
    return survive(all.slice(0, size), all.slice(size), context);
  };
}
