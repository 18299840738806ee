/*
 * Selective route exchange (SREX): a child takes whole routes from both parents.
 *
 * Source: Nagata and Kobayashi 2010.
 */
import type { Random } from '../../core/random';
import { indices } from '../../util/arrays';
import { Model } from '../model/model';
import type { RoutePlan } from '../problem';

/** The positions of the `count` routes with the least scores. */
function leastOf(scores: readonly number[], count: number): Set<number> {
  return new Set(
    indices(scores.length)
      .sort((i, j) => scores[i] - scores[j])
      .slice(0, count),
  );
}

/**
 * Two partial plans in which some neighbouring routes of `a` give way to the routes of `b` that serve most of the same
 * stops. A stop that both sides serve stays with `b`'s route in the first, and with `a`'s in the second. Some
 * stops are then in no route.
 */
export function exchangeRoutes(
  model: Model,
  a: RoutePlan,
  b: RoutePlan,
  random: Random,
): RoutePlan[] {
  if (!a.length || !b.length) return [a, b];
  const count = random.between(1, Math.ceil(Math.min(a.length, b.length) / 2));
  const centre = random.int(model.size);
  const away = ({ stops }: RoutePlan[number]): number =>
    stops.reduce((sum, stop) => sum + model.distance(centre, model.sites[stop]), 0) / stops.length;
  const leaving = leastOf(a.map(away), count);
  const freed = new Set([...leaving].flatMap((i) => a[i].stops));
  const mismatch = ({ stops }: RoutePlan[number]): number =>
    stops.reduce((sum, stop) => sum + (freed.has(stop) ? -1 : 1), 0);
  const coming = [...leastOf(b.map(mismatch), count)].map((i) => b[i]);
  const staying = a.filter((_, i) => !leaving.has(i));
  return [merged(model, coming, staying), merged(model, staying, coming)];
}

/** The first routes whole, and the others less those routes' stops, for as long as there are vehicles. */
function merged(model: Model, whole: RoutePlan, others: RoutePlan): RoutePlan {
  const taken = new Set(whole.flatMap(({ stops }) => stops));
  const left = model.kinds.map(({ count }) => count);
  return whole
    .concat(
      others.map(({ vehicle, stops }) => ({
        vehicle,
        stops: stops.filter((stop) => !taken.has(stop)),
      })),
    )
    .filter(({ vehicle, stops }) => stops.length && left[vehicle]-- > 0);
}
