import { tspDistance, type TspInstance } from 'allele/tsp';
import { ensure } from '../runner';

/** Throws unless a tour visits every city once, and returns its length. */
export function checkedLength(instance: TspInstance, tour: readonly number[]): number {
  const sorted = tour.toSorted((a, b) => a - b);
  ensure(
    tour.length === instance.dimension && sorted.every((city, i) => city === i),
    'the tour does not visit every city once',
  );
  for (const [from, to] of instance.fixedEdges ?? []) {
    const steps = (tour.indexOf(to) - tour.indexOf(from) + tour.length) % tour.length;
    ensure(
      steps === 1 || (instance.symmetric && steps === tour.length - 1),
      'a fixed edge is missing',
    );
  }
  const distance = tspDistance(instance);
  return tour.reduce((sum, city, i) => sum + distance(city, tour[(i + 1) % tour.length]), 0);
}
