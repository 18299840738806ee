/* Moves between two elements of a list: the rows of a matrix, or records. */
import type { Mutation } from '../../core/operators';
import type { Random } from '../../core/random';
import { trustedStructure, type AnyRepresentation, type Fields } from '../../genome/structure';
import { drawPair } from '../../random/positions';
import { indices } from '../../util/arrays';
import { drawSpan, drawWhere, named, replaced, type Genes, type SmallMove } from './small-move';

type Key = string | number;
type Row = Readonly<Record<Key, unknown>>;
type Rows = readonly Row[];
type Move = Mutation<Rows>;

/** A list seen as a table. Its keys are the columns of a matrix, or the fields of a record. */
interface Table {
  readonly keys: readonly Key[];
  /** Whether row `i` may have a value that another row has. */
  readonly allows: (i: number, key: Key, value: unknown) => boolean;
  readonly create: (i: number, random: Random) => Row;
}

/** A row of up to so many cells may stand for a place, such as a period and a room. */
const MOST_PLACE_CELLS = 4;
const LONGEST_COPY = 7;

const copyOf = (row: Row): Record<Key, unknown> =>
  (Array.isArray(row) ? row.slice() : { ...row }) as Record<Key, unknown>;

/** A copy in which two rows have exchanged those of some cells that both allow. */
function trade({ allows }: Table, rows: Rows, i: number, j: number, keys: readonly Key[]): Rows {
  const [a, b] = [copyOf(rows[i]), copyOf(rows[j])];
  for (const key of keys) {
    if (!allows(i, key, rows[j][key]) || !allows(j, key, rows[i][key])) continue;
    a[key] = rows[j][key];
    b[key] = rows[i][key];
  }
  const child = replaced(rows, i, a);
  child[j] = b;
  return child;
}

/** Two rows exchange the cells of some consecutive columns, which keeps what each column holds. */
function tradeColumns(table: Table, drawWidth: (random: Random) => number): Move {
  const { keys } = table;
  return (rows, { random }) => {
    const [i, j] = drawPair(rows.length, random);
    const first = drawWhere(keys.length, random, (k) => rows[i][k] !== rows[j][k]);
    if (first < 0) return rows;
    const goesRight = random.int(2);
    const width = drawWidth(random);
    const start = goesRight ? first : first + 1 - width;
    return trade(table, rows, i, j, keys.slice(Math.max(0, start), start + width));
  };
}

/** Two rows exchange the cells of two columns. */
function tradeTwice(table: Table): Move {
  const { length } = table.keys;
  return (rows, { random }) => {
    const [i, j] = drawPair(rows.length, random);
    const [a, b] = [rows[i], rows[j]];
    const k = drawWhere(length, random, (at) => a[at] !== b[at]);
    if (k < 0) return rows;
    // What one row gives up in the first column it gets back in the second, if it can.
    let l = drawWhere(length, random, (at) => b[at] === a[k] && a[at] === b[k]);
    if (l < 0) l = drawWhere(length, random, (at) => a[at] !== b[at] && at !== k);
    return l < 0 ? rows : trade(table, rows, i, j, [k, l]);
  };
}

/** A row takes some consecutive cells from another, which is often one nearby. */
function copyBlock({ keys, allows }: Table): Move {
  return (rows, { random }) => {
    const gap = drawSpan(rows.length - 1, random);
    const upper = random.int(rows.length - gap);
    const [to, from] = random.int(2) ? [upper, upper + gap] : [upper + gap, upper];
    const size = drawSpan(Math.min(LONGEST_COPY, keys.length), random);
    const start = random.int(keys.length - size + 1);
    const row = copyOf(rows[to]);
    for (const key of keys.slice(start, start + size))
      if (allows(to, key, rows[from][key])) row[key] = rows[from][key];
    return replaced(rows, to, row);
  };
}

/** Two rows that agree in one cell exchange the others, as two lessons of one period do their rooms. */
function tradeWithLike(table: Table): Move {
  return (rows, { random }) => {
    const i = random.int(rows.length);
    const key = random.pick(table.keys);
    const value = rows[i][key];
    const j = drawWhere(rows.length, random, (k) => rows[k][key] === value && k !== i);
    return j < 0 ? rows : trade(table, rows, i, j, table.keys);
  };
}

/** A row changes one cell or all. If another row is then equal to it, that one takes its old place. */
function takePlace(table: Table): Move {
  const { keys, create } = table;
  return (rows, { random }) => {
    const i = random.int(rows.length);
    const drawn = create(i, random);
    const row = copyOf(rows[i]);
    const changed = random.int(keys.length + 1);
    for (const key of changed < keys.length ? [keys[changed]] : keys) row[key] = drawn[key];
    const j = rows.findIndex((other) => keys.every((key) => other[key] === row[key]));
    return j < 0 ? replaced(rows, i, row) : j === i ? rows : trade(table, rows, i, j, keys);
  };
}

function isDiscrete(representation: AnyRepresentation): boolean {
  const structure = trustedStructure(representation);
  if (structure?.kind === 'scalar') return isDiscrete(structure.array);
  return structure?.kind === 'numbers' ? !!structure.bounds.integer : structure?.kind === 'choices';
}

function placeMoves(table: Table): SmallMove<Rows>[] {
  const { length } = table.keys;
  if (length < 2 || length > MOST_PLACE_CELLS) return [];
  return named({ 'take a place': takePlace(table), 'trade with a like one': tradeWithLike(table) });
}

function rowMoves(table: Table, hasPlaces: boolean): SmallMove<Rows>[] {
  const { length } = table.keys;
  if (!length) return [];
  return named<Rows>({
    'trade a cell': tradeColumns(table, () => 1),
    'trade a few columns': tradeColumns(table, (random) => 2 + random.int(3)),
    'trade many columns': tradeColumns(table, (random) => 1 + random.int(length)),
    'trade two cells': tradeTwice(table),
    'copy a block': copyBlock(table),
  }).concat(hasPlaces ? placeMoves(table) : []);
}

function recordMoves(table: Table, fields: Fields): SmallMove<Rows>[] {
  if (fields.length < 2) return [];
  const hasPlaces = fields.every(
    ([, field]) => trustedStructure(field)?.kind === 'scalar' && isDiscrete(field),
  );
  return named<Rows>({
    'trade a field'(rows, { random }) {
      const [i, j] = drawPair(rows.length, random);
      return trade(table, rows, i, j, [random.pick(table.keys)]);
    },
  }).concat(hasPlaces ? placeMoves(table) : []);
}

/**
 * The moves between two elements of a list that has at least two.
 *
 * @param ownRows - The representation of each row, if they differ in the values that they allow.
 */
export function tableMoves(
  element: AnyRepresentation,
  ownRows?: readonly AnyRepresentation[],
): SmallMove<Genes>[] {
  const inner = trustedStructure(element);
  const sets = ownRows
    ?.map(trustedStructure)
    .map((row) => (row?.kind === 'choices' ? row.sets : []));
  const tableOf = (keys: readonly Key[]): Table => ({
    keys,
    allows: sets ? (i, key, value) => sets[i][key as number].places.has(value) : () => true,
    create: (i, random) => (ownRows?.[i] ?? element).create({ random }) as Row,
  });
  let moves: SmallMove<Rows>[] = [];
  if (inner?.kind === 'record')
    moves = recordMoves(tableOf(inner.fields.map(([name]) => name)), inner.fields);
  else if (inner?.kind === 'numbers' || inner?.kind === 'choices') {
    const { length } = inner.kind === 'numbers' ? inner.bounds.min : inner.sets;
    moves = rowMoves(tableOf(indices(length)), isDiscrete(element));
  }
  return moves as unknown as SmallMove<Genes>[];
}
