/* The checked form of a tree representation's options, in which types are numbers. */
import { checkOneOf, checkOptions, refuse } from '../../core/check';
import { checkRepresentation, type Representation } from '../../core/representation';
import { createRandom } from '../../random/create-random';
import { isRecord } from '../../util/records';
import type { Identities, KnownFunction } from './standard-functions';
import type { TreeNode } from './tree';
import { checkTreeFunction, checkTypeName } from './tree-function';

/** A function, a variable, or the random constants of one type. */
export interface Primitive {
  readonly name: string;
  readonly takes: readonly number[];
  readonly returns: number;
  readonly apply?: (...values: unknown[]) => unknown;
  readonly identities?: Identities;
  readonly kernel?: KnownFunction['kernel'];
  readonly constants?: Representation<number | boolean>;
}

export interface Language {
  readonly typeNames: readonly string[];
  readonly named: ReadonlyMap<TreeNode, Primitive>;
  /** For each type, the primitives that give it. The root's type is 0. */
  readonly giving: readonly (readonly Primitive[])[];
  /** For each depth and type, the size of the smallest tree that is no deeper. The last row serves beyond. */
  readonly leastSizes: readonly (readonly number[])[];
  readonly maxDepth: number;
  readonly maxSize: number;
}

export interface Declarations {
  readonly returns: string;
  readonly variables: Readonly<Record<string, string>>;
  readonly functions: Readonly<Record<string, KnownFunction>>;
  readonly constants: Readonly<Record<string, unknown>>;
}

/** Registered, so that the CommonJS builds of different entries agree on it. */
export const languageKey = (): symbol => Symbol.for('allele.language');

/** The language of the option `representation`, once the options are checked. */
export function languageIn(
  caller: string,
  options: { readonly representation: unknown },
  own: readonly string[] = [],
): Language {
  checkOptions(caller, options, ['representation', ...own]);
  return languageOf(caller, options.representation);
}

export const languageOf = (caller: string, representation: unknown): Language =>
  (representation as Record<symbol, Language> | undefined)?.[languageKey()] ??
  refuse(caller, 'representation', 'one made by trees', representation);

export const leastSize = ({ leastSizes }: Language, type: number, depth: number): number =>
  depth < 0 ? Infinity : leastSizes[Math.min(depth, leastSizes.length - 1)][type];

/** The size of the smallest tree with this root that is no deeper than `depth`. */
export function leastSizeUnder(language: Language, { takes }: Primitive, depth: number): number {
  let size = 1;
  for (let i = 0; i < takes.length; i++) size += leastSize(language, takes[i], depth - 1);
  return size;
}

export const constantsOf = (language: Language, type: number): Primitive['constants'] =>
  language.giving[type].find(({ constants }) => constants)?.constants;

/** Whether a value can stand in a tree as a constant of this type. */
export function isConstantOf(language: Language, type: number, value: unknown): boolean {
  if (typeof value !== 'boolean' && !Number.isFinite(value)) return false;
  const name = language.typeNames[type];
  if (name === 'number' || name === 'boolean') return typeof value === name;
  const constants = constantsOf(language, type);
  return !!constants && constants.validate(value) === undefined;
}

function leastSizesOf(giving: Language['giving']): number[][] {
  const rows: number[][] = [];
  for (let last = giving.map(() => Infinity); ;) {
    const sizeOf = ({ takes }: Primitive): number =>
      takes.reduce((sum, type) => sum + last[type], 1);
    const row = giving.map((all) =>
      all.reduce((least, one) => Math.min(least, sizeOf(one)), Infinity),
    );
    if (rows.length && row.every((size, type) => size === last[type])) return rows;
    rows.push((last = row));
  }
}

function entriesOf<T>(name: string, record: Readonly<Record<string, T>>): [string, T][] {
  if (!isRecord(record)) refuse('trees', name, 'an object with a field for each', record);
  return Object.entries(record);
}

function checkName(name: string, named: Language['named']): void {
  if (!/^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(name) || name === 'true' || name === 'false')
    refuse(
      'trees',
      'each name',
      'a word of letters, digits and _, other than true and false',
      name,
    );
  if (named.has(name))
    refuse('trees', 'each name', 'that of a variable or a function, not both', name);
}

function checkConstants(language: Language): void {
  language.typeNames.forEach((name, type) => {
    const sample = constantsOf(language, type)?.create({ random: createRandom(0) });
    if (sample !== undefined && !isConstantOf(language, type, sample))
      refuse(
        'trees',
        `constants.${name}`,
        'a representation of one number or boolean of that type',
        sample,
      );
  });
}

/** Refuses a function that could never be part of a tree, which is most often a slip. */
function checkReach(language: Language): void {
  const { typeNames, maxDepth, maxSize } = language;
  const endless = typeNames.findIndex(
    (_, type) => leastSize(language, type, Infinity) === Infinity,
  );
  if (endless >= 0)
    refuse(
      'trees',
      'each type',
      'one that variables, constants or calls on them can give',
      typeNames[endless],
    );
  const least = leastSize(language, 0, maxDepth);
  if (least === Infinity)
    refuse('trees', 'maxDepth', `enough for one tree of ${typeNames[0]}`, maxDepth);
  if (least > maxSize)
    refuse('trees', 'maxSize', `at least ${least}, for the smallest tree`, maxSize);
}

export function createLanguage(given: Declarations, maxDepth: number, maxSize: number): Language {
  const typeNames: string[] = [];
  const typeOf = (name: string): number =>
    typeNames.includes(name) ? typeNames.indexOf(name) : typeNames.push(name) - 1;
  checkTypeName('trees', 'returns', given.returns);
  typeOf(given.returns);
  const named = new Map<TreeNode, Primitive>();
  const primitives: Primitive[] = [];
  // One shape for all, since every operator's inner loop reads them.
  const blank = {
    name: '',
    takes: [],
    returns: 0,
    apply: undefined,
    identities: undefined,
    kernel: undefined,
    constants: undefined,
  };
  for (const [name, type] of entriesOf('variables', given.variables)) {
    checkName(name, named);
    checkTypeName('trees', `variables.${name}`, type);
    named.set(name, { ...blank, name, returns: typeOf(type) });
  }
  for (const [name, declared] of entriesOf('functions', given.functions)) {
    checkName(name, named);
    checkTreeFunction('trees', `functions.${name}`, declared);
    const { takes, returns, identities, kernel } = declared;
    const apply = declared.apply as Primitive['apply'];
    named.set(name, {
      ...blank,
      name,
      takes: takes.map(typeOf),
      returns: typeOf(returns),
      apply,
      identities,
      kernel,
    });
  }
  for (const [type, values] of entriesOf('constants', given.constants)) {
    checkOneOf('trees', 'each key of constants', type, typeNames);
    checkRepresentation('trees', values, `constants.${type}`);
    primitives.push({
      ...blank,
      returns: typeOf(type),
      constants: values as Primitive['constants'],
    });
  }
  const all = [...named.values(), ...primitives];
  const giving = typeNames.map((_, type) => all.filter(({ returns }) => returns === type));
  const language = {
    typeNames,
    named,
    giving,
    leastSizes: leastSizesOf(giving),
    maxDepth,
    maxSize,
  };
  checkConstants(language);
  checkReach(language);
  return language;
}
