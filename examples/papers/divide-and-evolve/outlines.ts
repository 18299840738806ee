import { mixedMutation, repeatedMutation } from 'allele';
import type { Mutation, Random, Representation } from 'allele';
import type { Action } from './ground';
import type { Route } from './layers';

/** One route for each open goal, interleaved. `goal` is an index into the lists of routes. */
export type Outline = readonly { readonly goal: number; readonly action: Action }[];

function withRoute(outline: Outline, goal: number, route: Route, random: Random): Outline {
  const rest = outline.filter((step) => step.goal !== goal);
  const places = route.map(() => random.int(rest.length + 1)).sort((a, b) => a - b);
  route.forEach((action, i) => rest.splice(places[i] + i, 0, { goal, action }));
  return rest;
}

/** Moves one step, but not past another of its route. */
const shift: Mutation<Outline> = (outline, { random }) => {
  const at = random.int(outline.length);
  const { goal } = outline[at];
  let [first, last] = [at, at];
  while (first > 0 && outline[first - 1].goal !== goal) first--;
  while (last + 1 < outline.length && outline[last + 1].goal !== goal) last++;
  return outline.toSpliced(at, 1).toSpliced(random.between(first, last), 0, outline[at]);
};

/** Outlines over the routes of each goal. A new one takes the goals one after another. */
export function outlines(routes: readonly (readonly Route[])[]): Representation<Outline> {
  const reroute: Mutation<Outline> = (outline, { random }) => {
    const goal = random.int(routes.length);
    return withRoute(outline, goal, random.pick(routes[goal]), random);
  };
  return {
    create: ({ random }) =>
      routes.flatMap((choices, goal) => random.pick(choices).map((action) => ({ goal, action }))),
    validate: (value) => (Array.isArray(value) ? undefined : 'a list of steps'),
    crossover: (a, b) => [a, b],
    mutation: repeatedMutation(mixedMutation([reroute, shift]), {
      count: ({ random }) => random.between(1, 2),
    }),
  };
}
