import type { Population } from '../core/individual';
import type { Distance } from '../core/operators';
import { sortByFitness } from '../core/ranking';
import { leastAt } from '../util/arrays';
import { excessOf, type FeaturedFitness, type FeaturedGoal } from './featured-goal';

/** An archive with no cells: members are just kept a `radius` apart. */
export interface Spaced<G, B> {
  readonly population: Population<G, FeaturedFitness<B>>;
  readonly radius: number;
}

/**
 * Makes what offers members to such an archive. A member joins if none lies within the radius, and
 * otherwise replaces the nearest if it is better. The radius grows whenever there are too many.
 */
export function spacedArchivist<G, B>(
  goal: FeaturedGoal<B>,
  distance: Distance<B>,
  most: number,
): (archive: Spaced<G, B>, members: Spaced<G, B>['population']) => Spaced<G, B> {
  type Members = Spaced<G, B>['population'];

  function joined(held: Members, members: Members, radius: number): Members {
    const all = held.slice();
    for (const member of members) {
      const distances = all.map(({ fitness }) =>
        distance(fitness.features, member.fitness.features),
      );
      const nearest = leastAt(distances);
      if (!(distances[nearest] <= radius)) all.push(member);
      else if (goal.compare(member.fitness, all[nearest].fitness) < 0) all[nearest] = member;
    }
    return all;
  }

  /** A radius within which a tenth of the members have another. */
  function crowding(all: Members): number {
    const nearest = all.map((own, i) =>
      all.reduce(
        (least, { fitness }, j) =>
          i === j ? least : Math.min(least, distance(own.fitness.features, fitness.features)),
        Infinity,
      ),
    );
    return nearest.sort((a, b) => a - b || 0)[Math.floor(all.length / 10)];
  }

  return (archive, members) => {
    const succeeded = (each: Members): Members =>
      each.filter(({ fitness }) => !Number.isNaN(excessOf(fitness)));
    let { radius } = archive;
    let population = joined(succeeded(archive.population), succeeded(members), radius);
    while (population.length > most) {
      radius = Math.max(1.02 * radius, crowding(population));
      population = joined([], sortByFitness(population, goal), radius);
    }
    return {
      population: population.length ? population : archive.population.concat(members).slice(0, 1),
      radius,
    };
  };
}
