import type { Amount, Atom, Schema } from './domain';
import type { Problem } from './problem';

const MAX_ACTIONS = 200_000;
const MAX_BINDINGS = 5_000_000;
/** An atom must fit one character of a state's key. */
const MAX_ATOMS = 50_000;

/** An action without variables. Atoms are numbers, and those that never change are left out. */
export interface Action {
  readonly name: string;
  readonly arguments: readonly string[];
  readonly duration: number;
  readonly needs: readonly number[];
  readonly adds: readonly number[];
  readonly deletes: readonly number[];
  readonly charges: readonly number[];
}

/** The true atoms in rising order. */
export type State = readonly number[];

export interface Task {
  readonly atoms: readonly Atom[];
  /** For each atom, the reachable actions that add it. */
  readonly achievers: readonly (readonly Action[])[];
  readonly initial: State;
  readonly goal: readonly number[];
}

type Bind = (atom: Atom) => string;

/** Visits each binding that meets the unchanging conditions, testing each as early as it can. */
function eachBinding(
  schema: Schema,
  problem: Problem,
  fixed: { readonly needs: readonly Atom[]; readonly facts: ReadonlySet<string>; tried: number },
  visit: (values: readonly string[], bind: Bind) => void,
): void {
  const places = new Map(schema.parameters.map(({ name }, i) => [name, i]));
  const values: string[] = [];
  const valueOf = (term: string): string => values[places.get(term) ?? -1] ?? term;
  const bind: Bind = (atom) => atom.reduce((text, term) => `${text} ${valueOf(term)}`);
  const depthOf = (terms: Atom): number =>
    terms.reduce((most, term) => Math.max(most, 1 + (places.get(term) ?? -1)), 0);
  const tests: (() => boolean)[][] = Array.from({ length: places.size + 1 }, () => []);
  for (const atom of fixed.needs) tests[depthOf(atom)].push(() => fixed.facts.has(bind(atom)));
  for (const { a, b, equal } of schema.comparisons) {
    tests[depthOf([a, b])].push(() => (valueOf(a) === valueOf(b)) === equal);
  }
  const choices = schema.parameters.map(({ types }) =>
    [...problem.objects].filter(([, own]) => types.some((type) => own.has(type))),
  );
  const extend = (depth: number): void => {
    if (++fixed.tried > MAX_BINDINGS) throw tooLarge(MAX_BINDINGS, 'bindings of parameters');
    if (!tests[depth].every((test) => test())) return;
    if (depth === choices.length) return visit(values.slice(), bind);
    for (const [object] of choices[depth]) {
      values[depth] = object;
      extend(depth + 1);
    }
  };
  extend(0);
}

const tooLarge = (limit: number, what: string): Error =>
  new Error(`the problem is above the limit of ${limit} ${what}`);

/** For each atom, the actions that add it and could start if nothing were ever deleted. */
function reachableAchievers(actions: readonly Action[], count: number, initial: State): Action[][] {
  const achievers = Array.from({ length: count }, (): Action[] => []);
  const users = Array.from({ length: count }, (): number[] => []);
  const missing = actions.map(({ needs }) => needs.length);
  const reached = new Set(initial);
  const fire = (action: Action): void => {
    for (const atom of action.adds) {
      achievers[atom].push(action);
      reached.add(atom);
    }
  };
  actions.forEach(({ needs }, i) => needs.forEach((atom) => users[atom].push(i)));
  actions.filter(({ needs }) => !needs.length).forEach(fire);
  for (const atom of reached) for (const i of users[atom]) if (!--missing[i]) fire(actions[i]);
  return achievers;
}

/** Replaces variables by objects. An action with an undefined duration or charge does not exist. */
export function ground(problem: Problem): Task {
  const { schemas } = problem.domain;
  const changed = new Set(schemas.flatMap((one) => [...one.adds, ...one.deletes]).map(([p]) => p));
  const changes = (atom: Atom): boolean => changed.has(atom[0]);
  const ids = new Map<string, number>();
  const idOf = (key: string): number => {
    if (ids.size > MAX_ATOMS) throw tooLarge(MAX_ATOMS, 'ground atoms');
    return ids.get(key) ?? ids.set(key, ids.size).size - 1;
  };
  const number = (atoms: readonly Atom[], bind: Bind = (atom) => atom.join(' ')): number[] =>
    atoms.map((atom) => idOf(bind(atom))).filter((id, i, all) => all.indexOf(id) === i);
  const facts = new Set(problem.initial.map((atom) => atom.join(' ')));
  const fixed = { needs: [] as Atom[], facts, tried: 0 };
  const actions: Action[] = [];
  for (const schema of schemas) {
    fixed.needs = schema.needs.filter((atom) => !changes(atom));
    const fluent = schema.needs.filter(changes);
    eachBinding(schema, problem, fixed, (values, bind) => {
      const amount = (term: Amount): number =>
        typeof term === 'number' ? term : (problem.values.get(bind(term)) ?? NaN);
      const [duration, charges] = [amount(schema.duration), schema.charges.map(amount)];
      if (Number.isNaN(duration) || charges.some(Number.isNaN)) return;
      const { name } = schema;
      if (!duration) throw new Error(`(${name} ${values.join(' ')}) must have a duration above 0`);
      const [needs, adds, deletes] = [fluent, schema.adds, schema.deletes].map((atoms) =>
        number(atoms, bind),
      );
      actions.push({ name, arguments: values, duration, needs, adds, deletes, charges });
      if (actions.length > MAX_ACTIONS) throw tooLarge(MAX_ACTIONS, 'ground actions');
    });
  }
  const initial = number(problem.initial.filter(changes)).sort((a, b) => a - b);
  const goal = number(problem.goal.filter((atom) => changes(atom) || !facts.has(atom.join(' '))));
  const atoms = [...ids.keys()].map((key) => key.split(' '));
  const achievers = reachableAchievers(actions, atoms.length, initial);
  const lost = goal.find((atom) => !achievers[atom].length && !initial.includes(atom));
  if (lost !== undefined) throw new Error(`no plan can reach the goal (${atoms[lost].join(' ')})`);
  return { atoms, achievers, initial, goal };
}
