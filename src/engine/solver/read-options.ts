/* The one place where the options that all solvers share are checked. */
import { checkBoolean, checkFunction, checkNumber, checkOptions, refuse } from '../../core/check';
import { isIndividual } from '../../core/individual';
import { driverOptions } from '../driver-options';
import { checkStopLimit, stopRules } from '../stop';
import type { SolverOptions } from './solver-types';

const FLAT = ['seconds', 'generations', 'target'] as const;

export interface FrameOptions<P> extends SolverOptions<unknown, P> {
  readonly seconds?: number;
  readonly generations?: number;
  readonly target?: number;
  readonly signal?: AbortSignal;
}

export type Rules<P> = Exclude<SolverOptions<unknown, P>['stop'], undefined | CallableFunction>;

export const commonOptions = (): string[] => [...driverOptions, ...FLAT, 'initial'];

/** A target may be written as {@link optimize} takes it under constraints. */
function readTarget(caller: string, name: string, target: unknown): number {
  const { value, violation } = Object(target);
  const number = violation === 0 ? value : target;
  checkNumber(caller, name, number);
  return number;
}

/** The rules of `stop` and the flat options together. It holds no rule that is undefined. */
export function readRules<P>(caller: string, options: FrameOptions<P>): Rules<P> {
  const { stop = {} } = options;
  const given = typeof stop === 'function' ? { predicate: stop } : stop;
  checkOptions(`${caller}: stop`, given, stopRules);
  const rules: Record<string, unknown> = {};
  function add(rule: string, name: string, value: unknown): void {
    if (value === undefined) return;
    if (rule === 'predicate') checkFunction(caller, name, value);
    else if (rule !== 'target' && rule !== 'tolerance') checkStopLimit(caller, name, rule, value);
    const checked = rule === 'target' ? readTarget(caller, name, value) : value;
    if (rule in rules && rules[rule] !== checked)
      refuse(caller, name, `left out when stop.${rule} is given`, value);
    rules[rule] = checked;
  }
  for (const [rule, value] of Object.entries(given)) add(rule, `stop.${rule}`, value);
  for (const rule of FLAT) add(rule, rule, options[rule]);
  return rules;
}

export function readInitial<P>(caller: string, { initial = [] }: FrameOptions<P>): unknown[] {
  if (!Array.isArray(initial)) refuse(caller, 'initial', 'an array of solutions', initial);
  return Array.from(initial, (one) => {
    const member = isIndividual(one?.best) ? one.best : one;
    return isIndividual(member) ? member.genome : one;
  });
}

/** The solutions of `start`, if there is one, and `initial`, each with the name that an error gives it. */
export function nameGiven(start: unknown, initial: readonly unknown[]): [string, unknown][] {
  const named = initial.map((solution, i): [string, unknown] => [`initial[${i}]`, solution]);
  return start === undefined ? named : [['start', start], ...named];
}

export function checkReporting<P>(caller: string, options: FrameOptions<P>): void {
  for (const name of ['onGeneration', 'onError'] as const)
    if (options[name] !== undefined) checkFunction(caller, name, options[name]);
  checkBoolean(caller, 'history', options.history ?? false);
}
