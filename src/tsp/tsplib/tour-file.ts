import { checkOptions, refuse } from '../../core/check';
import { checkTour } from '../tour-length';
import { listOf, MAX_CITIES, readDimension, readDocument } from './document';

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
  const { entries, need, fail } = document;
  const section = need('TOUR_SECTION');
  const declared = entries.has('DIMENSION') ? readDimension(document, MAX_CITIES) : undefined;
  const { values, lineOf } = listOf(document, section, MAX_CITIES);
  const close = values.indexOf(-1);
  const tour = close < 0 ? values : values.slice(0, close);
  const extra = values.findIndex((city, i) => i >= tour.length && city !== -1);
  if (extra >= 0) fail(lineOf(extra), 'a second tour follows the -1; keep one');

  if (!declared && close < 1) fail(section.last, 'expected the cities and then -1');
  const dimension = declared ?? tour.length;
  const visited = new Uint8Array(dimension + 1);
  tour.forEach((city, i) => {
    if (!Number.isInteger(city) || city < 1 || city > dimension) {
      fail(lineOf(i), `cities are numbered from 1 to ${dimension}, got ${city}`);
    }
    if (visited[city]++) fail(lineOf(i), `city ${city} is visited twice`);
  });
  if (tour.length < dimension) {
    fail(section.last, `the tour has ${tour.length} cities, but DIMENSION is ${dimension}`);
  }
  return tour.map((city) => city - 1);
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
