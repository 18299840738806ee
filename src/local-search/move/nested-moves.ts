import type { AnyRepresentation, Structure } from '../../genome/structure';
import { listDeleteMutation } from '../../mutation/list/list-delete-mutation';
import { listInsertMutation } from '../../mutation/list/list-insert-mutation';
import { reorderings } from './order-moves';
import { named, replaced, type Genes, type SmallMove } from './small-move';
import { tableMoves } from './table-moves';

export type Values = Readonly<Record<string, unknown>>;
type Moves = readonly SmallMove<unknown>[];

/**
 * An element's move, made on one element of a list.
 *
 * @param byRow - The move of that name for each row that has it, if the rows differ.
 */
function onElement(
  { name, mutation, ...traits }: SmallMove<unknown>,
  isFixed: boolean,
  byRow?: readonly (SmallMove<unknown> | undefined)[],
): SmallMove<Genes> {
  return {
    name: `element: ${name}`,
    ...traits,
    mutation(list, { random, mate }) {
      if (!list.length) return list;
      const i = random.int(list.length);
      const change = byRow ? byRow[i]?.mutation : mutation;
      if (!change) return list;
      // Only at a fixed length does a place mean the same in the mate.
      const element = change(list[i], {
        random,
        mate: isFixed && mate ? () => mate()[i] : undefined,
      });
      return element === list[i] ? list : replaced(list, i, element);
    },
  };
}

/** The moves within one row, for rows that differ. A row whose cells are all fixed has none. */
function onOwnRows(movesByRow: readonly Moves[]): SmallMove<Genes>[] {
  const fullest = movesByRow.reduce((most, own) => (own.length > most.length ? own : most));
  return fullest.map((move) => {
    const byRow = movesByRow.map((own) => own.find(({ name }) => name === move.name));
    return onElement(move, true, byRow);
  });
}

export function listMoves(
  { element, rows, minLength, maxLength }: Structure & { kind: 'list' },
  movesOf: (element: AnyRepresentation) => Moves,
): SmallMove<Genes>[] {
  if (!maxLength) return [];
  const isFixed = minLength === maxLength;
  const onPairs = [...(rows ? [] : reorderings()), ...tableMoves(element, rows)].map(
    ({ name, mutation }): SmallMove<Genes> => ({
      name,
      mutation: (list, context) => (list.length > 1 ? mutation(list, context) : list),
    }),
  );
  const whole = named<Genes>({
    renew(list, context) {
      if (!list.length) return list;
      const i = context.random.int(list.length);
      return replaced(list, i, (rows?.[i] ?? element).create(context));
    },
    insert: !isFixed && listInsertMutation({ element, maxLength }),
    delete: !isFixed && listDeleteMutation({ minLength }),
    recall(list, { random, mate }) {
      const guide = mate?.() ?? list;
      if (!guide.length || !list.length) return list;
      const i = random.int(list.length);
      return replaced(list, i, isFixed ? guide[i] : random.pick(guide));
    },
  });
  const within = rows
    ? onOwnRows(rows.map(movesOf))
    : movesOf(element).map((move) => onElement(move, isFixed));
  return [...within, ...(maxLength > 1 ? onPairs : []), ...whole];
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
