import { ensure } from '../../runner';
import type { Amount, Atom } from './domain';
import type { Problem } from './problem';

export interface Step {
  readonly start: number;
  readonly duration: number;
  readonly action: string;
  readonly arguments: readonly string[];
}

export interface Measures {
  readonly makespan: number;
  /** The sum of the charges. */
  readonly cost: number;
  /** The greatest single charge. */
  readonly risk: number;
}

interface Occurrence {
  readonly label: string;
  readonly start: number;
  readonly end: number;
  readonly needs: readonly string[];
  readonly adds: readonly string[];
  readonly deletes: readonly string[];
  readonly charges: readonly number[];
}

function instantiate({ domain, objects, values }: Problem, step: Step): Occurrence {
  const label = `(${[step.action, ...step.arguments].join(' ')}) at ${step.start}`;
  const schema = domain.schemas.find(({ name }) => name === step.action);
  ensure(schema?.parameters.length === step.arguments.length, `${label} is not an action`);
  const binding = new Map(schema.parameters.map(({ name }, i) => [name, step.arguments[i]]));
  const object = (term: string): string => binding.get(term) ?? term;
  const fact = ([head, ...terms]: Atom): string => [head, ...terms.map(object)].join(' ');
  const amount = (term: Amount): number => {
    const value = typeof term === 'number' ? term : values.get(fact(term));
    ensure(value !== undefined, `${label} reads an undefined value`);
    return value;
  };
  for (const { name, types } of schema.parameters) {
    const fits = types.some((type) => objects.get(object(name))?.has(type));
    ensure(fits, `${label} has the wrong type for ${name}`);
  }
  for (const { a, b, equal } of schema.comparisons) {
    ensure((object(a) === object(b)) === equal, `${label} fails a test of equality`);
  }
  ensure(step.start >= 0, `${label} starts before 0`);
  ensure(step.duration === amount(schema.duration), `${label} has the wrong duration`);
  return {
    label,
    start: step.start,
    end: step.start + step.duration,
    needs: schema.needs.map(fact),
    adds: schema.adds.map(fact),
    deletes: schema.deletes.map(fact),
    charges: schema.charges.map(amount),
  };
}

const harms = (a: Occurrence, b: Occurrence): boolean =>
  a.deletes.some((fact) => b.needs.includes(fact) || b.adds.includes(fact));

/**
 * Plays a timed plan against the PDDL itself, not the planner's ground task, by the rules of the
 * paper's section 3.1. It throws at the first fault.
 */
export function validatePlan(problem: Problem, plan: readonly Step[]): Measures {
  const all = plan.map((step) => instantiate(problem, step)).sort((a, b) => a.start - b.start);
  const facts = new Set(problem.initial.map((atom) => atom.join(' ')));
  const running: Occurrence[] = [];
  const advanceTo = (time: number): void => {
    running.sort((a, b) => b.end - a.end);
    while (running.length && running[running.length - 1].end <= time) {
      const [{ adds, deletes }] = running.splice(-1);
      for (const fact of deletes) facts.delete(fact);
      for (const fact of adds) facts.add(fact);
    }
  };
  for (const next of all) {
    advanceTo(next.start);
    for (const fact of next.needs) ensure(facts.has(fact), `${next.label} lacks (${fact})`);
    const clash = running.find((other) => harms(next, other) || harms(other, next));
    ensure(!clash, `${next.label} interferes with ${clash?.label}`);
    running.push(next);
  }
  advanceTo(Infinity);
  for (const atom of problem.goal) {
    ensure(facts.has(atom.join(' ')), `the goal (${atom.join(' ')}) is not met`);
  }
  const charges = all.flatMap((one) => one.charges);
  return {
    makespan: all.reduce((latest, { end }) => Math.max(latest, end), 0),
    cost: charges.reduce((sum, charge) => sum + charge, 0),
    risk: charges.reduce((most, charge) => Math.max(most, charge), 0),
  };
}
