import { checkOneOf, checkOptions, show } from '../../core/check';
import {
  readDimension,
  readDocument,
  wordOf,
  type TsplibDocument,
} from '../../tsp/tsplib/document';
import { readMatrix, readPoints } from '../../tsp/tsplib/sections';
import { decodeText } from '../../util/decode-text';
import { MOST_IN_MATRIX, MOST_LOCATIONS } from '../model/read-problem';
import type { VrpProblem, VrpRounding } from '../problem';
import { amountOf, readDepots, readFleet, tableOf } from './fleet';
import { isSolomon, readSolomon } from './solomon';

/**
 * Options of {@link parseVrplib}.
 *
 * @category Vehicle routing
 */
export interface ParseVrplibOptions {
  /**
   * How distances between points are rounded, which a file does not say. Default: `'none'` with time windows, and
   * otherwise `'nearest'`. Published costs for Solomon's and for Gehring and Homberger's instances use `'tenths'`.
   */
  readonly rounding?: VrpRounding;
}

const KNOWN = [
  ...[
    'NAME',
    'COMMENT',
    'TYPE',
    'DIMENSION',
    'EDGE_WEIGHT_TYPE',
    'EDGE_WEIGHT_FORMAT',
    'NODE_COORD_TYPE',
    'DISPLAY_DATA_TYPE',
  ],
  ...['CAPACITY', 'VEHICLES', 'VEHICLES_MAX_DURATION', 'DISTANCE', 'SERVICE_TIME'],
  ...[
    'NODE_COORD',
    'DISPLAY_DATA',
    'EDGE_WEIGHT',
    'DEMAND',
    'TIME_WINDOW',
    'SERVICE_TIME',
    'DEPOT',
    'VEHICLES_DEPOT',
  ].map((name) => `${name}_SECTION`),
];
const TYPES = ['CVRP', 'ACVRP', 'DCVRP', 'VRP', 'VRPTW', 'CVRPTW', 'MDVRP', 'MDVRPTW', 'OVRP'];

/** Anything unknown may be a rule of the problem, so it is refused and not passed over. */
function checkEntries({ entries, fail }: TsplibDocument): void {
  for (const entry of entries.values()) {
    if (!KNOWN.includes(entry.key))
      fail(entry, `${entry.key} is not supported; remove it to solve the problem without it`);
    if (entry.key === 'TYPE' && !TYPES.includes(wordOf(entry)))
      fail(entry, `TYPE must be one of ${TYPES.join(', ')}, got ${show(entry.text)}`);
  }
  for (const [key, other] of [
    ['SERVICE_TIME', 'SERVICE_TIME_SECTION'],
    ['DISTANCE', 'VEHICLES_MAX_DURATION'],
    ['DISTANCE', 'TIME_WINDOW_SECTION'],
  ]) {
    const entry = entries.get(key);
    if (entry && entries.has(other)) fail(entry, `${key} cannot be given together with ${other}`);
  }
}

function readPlaces(document: TsplibDocument): Pick<VrpProblem, 'points' | 'distances'> {
  const { entries, need, fail } = document;
  const kind = need('EDGE_WEIGHT_TYPE');
  if (wordOf(kind) === 'EXPLICIT') {
    const dimension = readDimension(document, MOST_IN_MATRIX);
    const section = entries.get('DISPLAY_DATA_SECTION') ?? entries.get('NODE_COORD_SECTION');
    return {
      distances: readMatrix(document, dimension),
      ...(section && { points: readPoints(document, section, dimension, 2) }),
    };
  }
  if (wordOf(kind) !== 'EUC_2D')
    fail(kind, `EDGE_WEIGHT_TYPE must be EUC_2D or EXPLICIT, got ${show(kind.text)}`);
  if (entries.has('EDGE_WEIGHT_SECTION'))
    fail(need('EDGE_WEIGHT_SECTION'), 'EDGE_WEIGHT_SECTION needs EDGE_WEIGHT_TYPE : EXPLICIT');
  return {
    points: readPoints(
      document,
      need('NODE_COORD_SECTION'),
      readDimension(document, MOST_LOCATIONS),
      2,
    ),
  };
}

function readKeyed(text: string): VrpProblem {
  const document = readDocument('parseVrplib', text);
  const { entries, need, fail } = document;
  checkEntries(document);
  const places = readPlaces(document);
  const size = readDimension(document, MOST_LOCATIONS);
  const depots = readDepots(document, size);
  function column(key: string): number[] | undefined {
    const values = tableOf(document, key, size, 1)?.flat();
    const busy = depots.find((depot) => values?.[depot]);
    return busy === undefined
      ? values
      : fail(need(key), `${key} must give 0 for the depot ${busy + 1}`);
  }
  if (entries.has('CAPACITY')) need('DEMAND_SECTION');
  if (entries.has('DEMAND_SECTION')) need('CAPACITY');
  const type = entries.get('TYPE');
  if (type && wordOf(type).endsWith('TW')) need('TIME_WINDOW_SECTION');
  const demands = column('DEMAND_SECTION');
  const service = amountOf(document, 'SERVICE_TIME');
  const serviceTimes = service
    ? Array.from({ length: size }, (_, i) => (depots.includes(i) ? 0 : service))
    : column('SERVICE_TIME_SECTION');
  const windows = tableOf(
    document,
    'TIME_WINDOW_SECTION',
    size,
    2,
    ([from, to]) => from > to && `the window ends at ${to}, before it begins at ${from}`,
  );
  const fleet = readFleet(
    document,
    depots,
    amountOf(document, 'VEHICLES_MAX_DURATION') ?? amountOf(document, 'DISTANCE'),
  );
  return {
    name: entries.get('NAME')?.text ?? '',
    ...places,
    ...(demands && { demands }),
    ...(windows && { windows }),
    ...(serviceTimes && { serviceTimes }),
    vehicles:
      type && wordOf(type) === 'OVRP' ? fleet.map((kind) => ({ ...kind, end: null })) : fleet,
    depots,
  };
}

/**
 * Reads a vehicle routing problem in the VRPLIB layout or in Solomon's, from its text or its bytes.
 *
 * It takes capacities, time windows, service times, a longest route, and several depots. Locations are counted
 * from 0, so node 1 of a VRPLIB file is location 0. The limits are 100,000 points, or 5,000 locations in a matrix.
 *
 * @example
 * ```ts
 * import { parseVrplib, solveVrp } from 'allele/vrp';
 *
 * const problem = parseVrplib(`
 *   DIMENSION : 3
 *   EDGE_WEIGHT_TYPE : EUC_2D
 *   CAPACITY : 10
 *   NODE_COORD_SECTION
 *   1 0 0
 *   2 3 0
 *   3 3 4
 *   DEMAND_SECTION
 *   1 0
 *   2 6
 *   3 6
 * `);
 * console.log(solveVrp(problem).cost); // 16
 * ```
 * @throws A `SyntaxError` with the line, if the file is malformed or has a keyword that it does not know.
 * @category Vehicle routing
 */
export function parseVrplib(
  source: string | Uint8Array | ArrayBuffer,
  options: ParseVrplibOptions = {},
): VrpProblem {
  checkOptions('parseVrplib', options, ['rounding']);
  const text = decodeText(source);
  const problem = isSolomon(text) ? readSolomon(text) : readKeyed(text);
  const { rounding = problem.windows ? 'none' : 'nearest' } = options;
  checkOneOf('parseVrplib', 'rounding', rounding, ['nearest', 'tenths', 'none']);
  return problem.distances ? problem : { ...problem, rounding };
}
