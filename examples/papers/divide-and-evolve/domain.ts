import { checkLimit, failAt, parseNumber, quote } from '../../shared/input-error';
import { conjuncts, headOf, textOf, typedList, unexpected } from './expressions';
import type { Expression, Typed } from './expressions';

/** A predicate or function, then its arguments. */
export type Atom = readonly string[];
/** A number, or a function whose values the problem gives. */
export type Amount = number | Atom;

/** An action with variables. Conditions and effects are merged, whenever the file times them. */
export interface Schema {
  readonly name: string;
  readonly parameters: readonly Typed[];
  readonly duration: Amount;
  readonly needs: Atom[];
  readonly adds: Atom[];
  readonly deletes: Atom[];
  readonly charges: Amount[];
  readonly comparisons: { readonly a: string; readonly b: string; readonly equal: boolean }[];
}

export interface Domain {
  readonly name: string;
  readonly supertypes: Map<string, readonly string[]>;
  /** The number of arguments of each. */
  readonly predicates: Map<string, number>;
  readonly functions: Map<string, number>;
  readonly constants: Typed[];
  readonly schemas: Schema[];
}

type Names = Pick<ReadonlySet<string>, 'has'>;

export function readAtom(source: Expression, declared: Map<string, number>, names: Names): Atom {
  const arity = declared.get(headOf(source));
  if (arity === undefined) {
    failAt(source.line, `${quote(textOf(source))} is not declared, or not supported here`);
  }
  const terms = source.items.slice(1);
  if (terms.length !== arity) unexpected(source, `${arity} arguments`);
  for (const term of terms) if (!names.has(term.word)) unexpected(term, 'a declared name');
  return source.items.map(({ word }) => word);
}

export function checkTypes(list: readonly Typed[], { supertypes }: Domain): void {
  const seen = new Set<string>();
  for (const { line, name, types } of list) {
    const unknown = types.find((type) => !supertypes.has(type));
    if (unknown) failAt(line, `the type ${quote(unknown)} is not declared`);
    if (seen.has(name)) failAt(line, `${quote(name)} is declared twice`);
    seen.add(name);
  }
}

function readAmount(source: Expression, domain: Domain, names: Names): Amount {
  if (!source.word && headOf(source) !== 'total-cost') {
    return readAtom(source, domain.functions, names);
  }
  const value = parseNumber(source.word);
  return value >= 0 && value < Infinity ? value : unexpected(source, 'a number of at least 0');
}

/** `at` may also be a predicate, but then its second argument is not a list. */
function untimed(formula: Expression | undefined): Expression[] {
  return conjuncts(formula).flatMap((part) => {
    const [first, second, inner] = part.items;
    const isTimed = /^(at start|at end|over all)$/.test(`${first?.word} ${second?.word}`);
    return isTimed && part.items.length === 3 && !inner.word ? conjuncts(inner) : [part];
  });
}

const negated = (part: Expression): Expression | undefined =>
  headOf(part) === 'not' && part.items.length === 2 ? part.items[1] : undefined;

function readFields({ items }: Expression): Map<string, Expression> {
  const fields = new Map<string, Expression>();
  for (let i = 2; i < items.length; i += 2) {
    const key = items[i].word.replace(':precondition', ':condition');
    const value = items[i + 1];
    if (!/^:(parameters|duration|condition|effect)$/.test(key) || fields.has(key)) {
      unexpected(items[i], ':parameters, :duration, a condition and :effect, once each');
    }
    if (!value || value.word) unexpected(value ?? items[i], `a list after ${items[i].word}`);
    fields.set(key, value);
  }
  return fields;
}

function readDuration(source: Expression, domain: Domain, names: Names): Amount {
  const { items } = source;
  if (items.length !== 3 || items[0].word !== '=' || items[1].word !== '?duration') {
    unexpected(source, '(= ?duration amount)');
  }
  return readAmount(items[2], domain, names) || unexpected(source, 'a duration above 0');
}

function readSchema(source: Expression, domain: Domain): Schema {
  const name = source.items[1]?.word || unexpected(source, 'an action with a name');
  if (domain.schemas.some((other) => other.name === name)) {
    failAt(source.line, `${quote(name)} is declared twice`);
  }
  const fields = readFields(source);
  const parameters = typedList(fields.get(':parameters')?.items ?? []);
  checkLimit(source.line, 'the number of parameters', parameters.length, 30);
  checkTypes([...domain.constants, ...parameters], domain);
  const names = new Set([...domain.constants, ...parameters].map((one) => one.name));
  const timing = fields.get(':duration');
  if (!timing && headOf(source) !== ':action') failAt(source.line, `${name} has no :duration`);
  const duration = timing ? readDuration(timing, domain, names) : 1;
  const lists = { needs: [], adds: [], deletes: [], charges: [], comparisons: [] };
  const schema: Schema = { name, parameters, duration, ...lists };
  for (const part of untimed(fields.get(':condition'))) {
    const inner = negated(part) ?? part;
    if (headOf(inner) === '=') {
      const [, a, b] = readAtom(inner, new Map([['=', 2]]), names);
      schema.comparisons.push({ a, b, equal: inner === part });
    } else schema.needs.push(readAtom(part, domain.predicates, names));
  }
  for (const part of untimed(fields.get(':effect'))) {
    const inner = negated(part);
    const [, target, amount, extra] = part.items;
    if (inner) schema.deletes.push(readAtom(inner, domain.predicates, names));
    else if (headOf(part) === 'increase' && headOf(target) === 'total-cost' && amount && !extra) {
      schema.charges.push(readAmount(amount, domain, names));
    } else schema.adds.push(readAtom(part, domain.predicates, names));
  }
  return schema;
}

function declare(items: readonly Expression[], into: Map<string, number>): void {
  for (const item of items) {
    if (item.word === '-' || item.word === 'number') continue;
    if (!headOf(item)) unexpected(item, 'a declaration in brackets');
    into.set(headOf(item), typedList(item.items.slice(1)).length);
  }
}

function declareTypes(items: readonly Expression[], { supertypes }: Domain): void {
  for (const { name, types } of typedList(items)) {
    for (const type of types) if (!supertypes.has(type)) supertypes.set(type, []);
    supertypes.set(name, [...(supertypes.get(name) ?? []), ...types]);
  }
}

/** Reads `(define (domain …) …)`. */
export function readDomain({ items }: Expression): Domain {
  const domain: Domain = {
    name: items[1].items[1].word,
    supertypes: new Map([['object', []]]),
    predicates: new Map(),
    functions: new Map(),
    constants: [],
    schemas: [],
  };
  for (const section of items.slice(2)) {
    const [kind, body] = [headOf(section), section.items.slice(1)];
    if (kind === ':types') declareTypes(body, domain);
    else if (kind === ':constants') typedList(body).forEach((one) => domain.constants.push(one));
    else if (kind === ':predicates') declare(body, domain.predicates);
    else if (kind === ':functions') declare(body, domain.functions);
    else if (/^:(durative-)?action$/.test(kind)) domain.schemas.push(readSchema(section, domain));
    else if (kind !== ':requirements') unexpected(section, 'a supported section of a domain');
  }
  return domain;
}
