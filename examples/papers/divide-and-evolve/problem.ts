import { checkLimit, failAt, parseNumber, quote } from '../../shared/input-error';
import { checkTypes, readAtom, readDomain, type Atom, type Domain } from './domain';
import { conjuncts, headOf, readExpressions, textOf, typedList, unexpected } from './expressions';
import type { Expression } from './expressions';

const MAX_OBJECTS = 2000;

export interface Problem {
  readonly domain: Domain;
  /** Each object with all its types, inherited ones included. */
  readonly objects: ReadonlyMap<string, ReadonlySet<string>>;
  readonly initial: readonly Atom[];
  /** The values of functions, by their atom joined with spaces. */
  readonly values: ReadonlyMap<string, number>;
  readonly goal: readonly Atom[];
}

type Source = string | Uint8Array;

function definitions(source: Source): Partial<Record<string, Expression>> {
  const found: Partial<Record<string, Expression>> = {};
  for (const item of readExpressions(source)) {
    const kind = headOf(item.items[1]);
    const isKnown = headOf(item) === 'define' && (kind === 'domain' || kind === 'problem');
    if (!isKnown || !item.items[1].items[1]?.word) {
      unexpected(item, '(define (problem name) …) or (define (domain name) …)');
    }
    if (found[kind]) failAt(item.line, `the file holds a second ${kind}`);
    found[kind] = item;
  }
  return found;
}

function domainIn(source: Source): Domain {
  try {
    const { domain } = definitions(source);
    return readDomain(domain ?? failAt(1, 'there is no (define (domain name) …)'));
  } catch (cause) {
    throw new Error(`in the domain, ${(cause as Error).message}`, { cause });
  }
}

function readObjects(section: Expression | undefined, domain: Domain): Problem['objects'] {
  const list = [...domain.constants, ...typedList(section?.items.slice(1) ?? [])];
  checkLimit(section?.line ?? 1, 'the number of objects', list.length, MAX_OBJECTS);
  checkTypes(list, domain);
  return new Map(
    list.map(({ name, types }) => {
      const all = new Set(['object', ...types]);
      for (const type of all) domain.supertypes.get(type)?.forEach((parent) => all.add(parent));
      return [name, all];
    }),
  );
}

function readSections(definition: Expression, domain: Domain): Map<string, Expression> {
  const sections = new Map<string, Expression>();
  for (const section of definition.items.slice(2)) {
    const kind = headOf(section);
    if (!/^:(domain|requirements|objects|init|goal|metric)$/.test(kind) || sections.has(kind)) {
      unexpected(section, ':domain, :objects, :init, :goal and :metric, once each');
    }
    if (kind === ':domain' && section.items[1]?.word !== domain.name) {
      unexpected(section, `the domain ${quote(domain.name)}`);
    }
    const isKnownMetric = /^\(:metric minimize \(?total-(time|cost)\)?\)$/;
    if (kind === ':metric' && !isKnownMetric.test(textOf(section))) {
      unexpected(section, 'a metric that minimises total-time or total-cost');
    }
    sections.set(kind, section);
  }
  return sections;
}

/** Reads a problem. `domainSource` is called unless the same file defines the domain. */
export function readProblem(source: Source, domainSource: () => Source): Problem {
  const found = definitions(source);
  if (!found.problem) throw new Error('this is a domain: give a problem, and this with --domain');
  const domain = found.domain ? readDomain(found.domain) : domainIn(domainSource());
  const sections = readSections(found.problem, domain);
  const objects = readObjects(sections.get(':objects'), domain);
  const atom = (item: Expression): Atom => readAtom(item, domain.predicates, objects);
  const initial: Atom[] = [];
  const values = new Map<string, number>();
  for (const item of sections.get(':init')?.items.slice(1) ?? []) {
    if (headOf(item) !== '=') {
      initial.push(atom(item));
      continue;
    }
    const value = item.items.length === 3 ? parseNumber(item.items[2].word) : NaN;
    if (!(value >= 0 && value <= 1e12)) unexpected(item, 'a value from 0 to 1e12');
    const key = readAtom(item.items[1], domain.functions, objects).join(' ');
    if (key === 'total-cost' && value) unexpected(item, 'total-cost to start at 0');
    if ((values.get(key) ?? value) !== value) failAt(item.line, `(${key}) has two values`);
    values.set(key, value);
  }
  const goal = sections.get(':goal') ?? failAt(found.problem.line, 'the problem has no :goal');
  const atoms = goal.items.slice(1).flatMap(conjuncts).map(atom);
  return { domain, objects, initial, values, goal: atoms };
}
