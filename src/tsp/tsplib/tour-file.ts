import { checkOptions, refuse } from '../../core/check';
import { checkTour } from '../tour-length';
import { endOf, MAX_CITIES, readDimension, readDocument } from './document';

/**
 * Reads a TSPLIB tour file, and returns its cities counted from 0.
 *
 * @example
 * ```ts
 * import { parseTsplibTour } from 'allele/tsp';
 *
 * console.log(parseTsplibTour('TOUR_SECTION\n1 3 2\n-1')); // [0, 2, 1]
 * ```
 *
 * @throws A `SyntaxError` with the line, unless the file holds one tour with every city once.
 * @category TSP
 */
export function parseTsplibTour(source: string | Uint8Array | ArrayBuffer): number[] {
  const document = readDocument('parseTsplibTour', source);
  const { entries, need, fail, numbersOf } = document;
  const section = need('TOUR_SECTION');
  const stops = section.rows.flatMap((row) => numbersOf(row).map((city) => ({ city, row })));
  const close = stops.findIndex(({ city }) => city === -1);
  const tour = close < 0 ? stops : stops.slice(0, close);
  const extra = stops.slice(tour.length).find(({ city }) => city !== -1);
  if (extra) fail(extra.row, 'a second tour follows the -1; keep one');

  const declared = entries.has('DIMENSION');
  if (!declared && close < 1) fail(endOf(section), 'expected the cities and then -1');
  const dimension = declared ? readDimension(document, MAX_CITIES) : tour.length;
  const visited = new Set<number>();
  for (const { city, row } of tour) {
    if (!Number.isInteger(city) || city < 1 || city > dimension) {
      fail(row, `cities are numbered from 1 to ${dimension}, got ${city}`);
    }
    if (visited.has(city)) fail(row, `city ${city} is visited twice`);
    visited.add(city);
  }
  if (tour.length < dimension) {
    fail(endOf(section), `the tour has ${tour.length} cities, but DIMENSION is ${dimension}`);
  }
  return tour.map(({ city }) => city - 1);
}

/**
 * Options of {@link formatTsplibTour}.
 *
 * @category TSP
 */
export interface TsplibTourOptions {
  /** The file's NAME. Default: `'tour'`. */
  readonly name?: string;
  /** The file's COMMENT. Default: none. */
  readonly comment?: string;
}

/**
 * Writes a tour, with cities counted from 0, as the text of a TSPLIB tour file.
 *
 * @example
 * ```ts
 * import { formatTsplibTour } from 'allele/tsp';
 *
 * console.log(formatTsplibTour([0, 2, 1], { name: 'triangle', comment: 'Length 12' }));
 * ```
 * @category TSP
 */
export function formatTsplibTour(tour: ArrayLike<number>, options: TsplibTourOptions = {}): string {
  checkOptions('formatTsplibTour', options, ['name', 'comment']);
  checkTour('formatTsplibTour', tour, tour?.length || 1);
  const { name = 'tour', comment } = options;
  return [
    `NAME : ${oneLine('name', name)}`,
    ...(comment === undefined ? [] : [`COMMENT : ${oneLine('comment', comment)}`]),
    'TYPE : TOUR',
    `DIMENSION : ${tour.length}`,
    'TOUR_SECTION',
    ...Array.from(tour, (city) => city + 1),
    '-1',
    'EOF\n',
  ].join('\n');
}

function oneLine(option: string, text: string): string {
  if (typeof text !== 'string') refuse('formatTsplibTour', option, 'a string', text);
  return text.replace(/[\s\p{Cc}]+/gu, ' ');
}
