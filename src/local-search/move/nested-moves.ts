import type { Mutation } from '../../core/operators';
import type { Random } from '../../core/random';
import { trustedStructure, type Fields, type Structure } from '../../genome/structure';
import { listDeleteMutation } from '../../mutation/list/list-delete-mutation';
import { listInsertMutation } from '../../mutation/list/list-insert-mutation';
import { drawPair } from '../../random/positions';
import { reorderings } from './order-moves';
import {
  drawWhere,
  named,
  replaced,
  type Genes,
  type MoveContext,
  type SmallMove,
} from './small-move';

export type Values = Readonly<Record<string, unknown>>;
type Move<G> = Mutation<G, MoveContext<G>>;

/** Two rows exchange the cells of some consecutive columns, which keeps what each column holds. */
function tradeColumns(widest: (columns: number, random: Random) => number): Move<Genes> {
  return (matrix, { random }) => {
    const rows = matrix as readonly Genes[];
    const [i, j] = drawPair(rows.length, random);
    const [c, d] = [rows[i].slice(), rows[j].slice()];
    const first = drawWhere(c.length, random, (k) => c[k] !== d[k]);
    if (first < 0) return rows;
    const step = random.int(2) ? 1 : -1;
    for (let k = first, left = widest(c.length, random); left > 0 && k in c; left--, k += step) {
      c[k] = rows[j][k];
      d[k] = rows[i][k];
    }
    const child = replaced(rows, i, c);
    child[j] = d;
    return child;
  };
}

/** Two rows exchange the cells of two columns. */
const tradeTwice: Move<Genes> = (matrix, { random }) => {
  const rows = matrix as readonly Genes[];
  const [i, j] = drawPair(rows.length, random);
  const [a, b] = [rows[i], rows[j]];
  const k = drawWhere(a.length, random, (at) => a[at] !== b[at]);
  if (k < 0) return rows;
  // What one row gives up in the first column it gets back in the second, if it can.
  let l = drawWhere(a.length, random, (at) => a[at] !== b[at] && b[at] === a[k] && a[at] === b[k]);
  if (l < 0) l = drawWhere(a.length, random, (at) => a[at] !== b[at] && at !== k);
  if (l < 0) return rows;
  const child = replaced(rows, i, replaced(replaced(a, k, b[k]), l, b[l]));
  child[j] = replaced(replaced(b, k, a[k]), l, a[l]);
  return child;
};

/** Two records exchange one field. */
function tradeField(fields: Fields): Move<Genes> {
  return (list, { random }) => {
    const [i, j] = drawPair(list.length, random);
    const [name] = random.pick(fields);
    const [a, b] = [list[i] as Values, list[j] as Values];
    const child = replaced(list, i, { ...a, [name]: b[name] });
    child[j] = { ...b, [name]: a[name] };
    return child;
  };
}

/** An element's move, made on one element of a list. */
function onElement(
  { name, mutation, ...traits }: SmallMove<unknown>,
  isFixed: boolean,
): SmallMove<Genes> {
  return {
    name: `element: ${name}`,
    ...traits,
    mutation(list, { random, mate }) {
      if (!list.length) return list;
      const i = random.int(list.length);
      // Only at a fixed length does a place mean the same in the mate.
      const element = mutation(list[i], {
        random,
        mate: isFixed && mate ? () => mate()[i] : undefined,
      });
      return element === list[i] ? list : replaced(list, i, element);
    },
  };
}

export function listMoves(
  { element, minLength, maxLength }: Structure & { kind: 'list' },
  elementMoves: readonly SmallMove<unknown>[],
): SmallMove<Genes>[] {
  if (!maxLength) return [];
  const isFixed = minLength === maxLength;
  const inner = trustedStructure(element);
  const hasCells = inner?.kind === 'numbers' || inner?.kind === 'choices';
  const onPairs = [
    ...reorderings(),
    ...named<Genes>({
      'trade a cell': hasCells && tradeColumns(() => 1),
      'trade a few columns': hasCells && tradeColumns((_, random) => 2 + random.int(3)),
      'trade many columns': hasCells && tradeColumns((columns, random) => 1 + random.int(columns)),
      'trade two cells': hasCells && tradeTwice,
      'trade a field':
        inner?.kind === 'record' && inner.fields.length > 1 && tradeField(inner.fields),
    }),
  ].map(({ name, mutation }): SmallMove<Genes> => ({
    name,
    mutation: (list, context) => (list.length > 1 ? mutation(list, context) : list),
  }));
  const whole = named<Genes>({
    renew: (list, context) =>
      list.length ? replaced(list, context.random.int(list.length), element.create(context)) : list,
    insert: !isFixed && listInsertMutation({ element, maxLength }),
    delete: !isFixed && listDeleteMutation({ minLength }),
    recall(list, { random, mate }) {
      const guide = mate?.() ?? list;
      if (!guide.length || !list.length) return list;
      const i = random.int(list.length);
      return replaced(list, i, isFixed ? guide[i] : random.pick(guide));
    },
  });
  return [
    ...elementMoves.map((move) => onElement(move, isFixed)),
    ...(maxLength > 1 ? onPairs : []),
    ...whole,
  ];
}

/** A field's move, made on a record. */
export function onField(
  field: string,
  { name, mutation, ...traits }: SmallMove<unknown>,
): SmallMove<Values> {
  return {
    name: `${field}: ${name}`,
    ...traits,
    mutation(genome, { random, mate }) {
      const value = mutation(genome[field], { random, mate: mate && (() => mate()[field]) });
      return value === genome[field] ? genome : { ...genome, [field]: value };
    },
  };
}

/** A branch's move, which leaves the other branches alone and takes no hints from them. */
export function onBranch(
  tag: string,
  branch: string,
  { name, mutation, ...traits }: SmallMove<Values>,
): SmallMove<Values> {
  return {
    name: `${branch}: ${name}`,
    ...traits,
    mutation(genome, { random, mate }) {
      if (genome[tag] !== branch) return genome;
      const like = (other: Values): Values => (other[tag] === branch ? other : genome);
      return mutation(genome, { random, mate: mate && (() => like(mate())) });
    },
  };
}
