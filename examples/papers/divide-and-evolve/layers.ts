import type { Action, State, Task } from './ground';
import { keyOf, successor, type Limits } from './search';

/** The most routes kept to one state of a layer. */
const MAX_ROUTES = 64;

/**
 * Atoms that can each help to bring about the others, such as the places of one parcel: a strongly
 * connected component of the graph that leads from what an action needs to what it adds.
 */
export interface Layer {
  readonly atoms: ReadonlySet<number>;
  /** The actions that add one of its atoms. */
  readonly actions: readonly Action[];
  /** The atoms that bear on it, its own included. */
  readonly support: readonly number[];
}

/** Actions of one layer, which would reach an atom if their needs in other layers were met. */
export type Route = readonly Action[];

function closure(edges: readonly ReadonlySet<number>[], atom: number): Set<number> {
  const reached = new Set([atom]);
  for (const from of reached) for (const to of edges[from]) reached.add(to);
  return reached;
}

/** Returns the layer of any atom. Each is worked out when it is first asked for. */
export function layersOf({ achievers }: Task): (atom: number) => Layer {
  const causes = achievers.map(() => new Set<number>());
  const effects = achievers.map(() => new Set<number>());
  achievers.forEach((actions, atom) => {
    for (const { needs } of actions) for (const need of needs) causes[atom].add(need);
    for (const need of causes[atom]) effects[need].add(atom);
  });
  const known = new Map<number, Layer>();
  return (atom) => {
    const found = known.get(atom);
    if (found) return found;
    const support = [...closure(causes, atom)];
    const served = closure(effects, atom);
    const atoms = support.filter((one) => served.has(one));
    const actions = [...new Set(atoms.flatMap((one) => achievers[one]))];
    const layer = { atoms: new Set(atoms), actions, support };
    for (const one of atoms) known.set(one, layer);
    return layer;
  };
}

/** The routes of fewest actions to an atom, by a breadth-first search of at most `nodes` states. */
export function routesTo(
  { atoms, actions }: Layer,
  from: State,
  goal: number,
  { nodes, expired }: Limits,
): Route[] {
  const within = (state: State): State => state.filter((atom) => atoms.has(atom));
  const seen = new Set([keyOf(within(from))]);
  let level: { state: State; routes: Route[] }[] = [{ state: within(from), routes: [[]] }];
  while (level.length) {
    const arrived = level.filter(({ state }) => state.includes(goal));
    if (arrived.length) return arrived.flatMap(({ routes }) => routes);
    const next = new Map<string, (typeof level)[number]>();
    for (const { state, routes } of level) {
      if (seen.size + next.size > nodes || expired()) return [];
      for (const action of actions) {
        if (action.needs.some((atom) => atoms.has(atom) && !state.includes(atom))) continue;
        const after = within(successor(state, action));
        const key = keyOf(after);
        if (seen.has(key)) continue;
        const node = next.get(key) ?? { state: after, routes: [] };
        next.set(key, node);
        for (const route of routes.slice(0, MAX_ROUTES - node.routes.length)) {
          node.routes.push([...route, action]);
        }
      }
    }
    for (const key of next.keys()) seen.add(key);
    level = [...next.values()];
  }
  return [];
}
