import { show } from '../../core/check';
import { runToEnd } from '../../core/pause';
import { axesOf, METRICS, type TspInstance } from '../instance';
import { oneWayPair } from '../matrix';
import {
  isSection,
  MAX_CITIES,
  readDimension,
  readDocument,
  wordOf,
  type TsplibDocument,
} from './document';
import { readFixedEdges, readMatrix, readPoints } from './sections';

const MAX_MATRIX_CITIES = 10_000;
const ROUTING = ['CAPACITY', 'DEMAND_SECTION', 'DEPOT_SECTION'];

/**
 * Reads a TSPLIB file of type TSP or ATSP, from its text or its bytes.
 *
 * It takes every matrix layout, fixed edges, and every metric but the XRAY and SPECIAL ones. Encoding, line
 * ends, letter case and tabs do not matter. Of a CVRP file it reads the distances, and lists the
 * rest in `ignored`. The limits are 2,000,000 points, or 10,000 cities in a matrix.
 *
 * @example
 * ```ts
 * import { parseTsplib, tourLength } from 'allele/tsp';
 *
 * const instance = parseTsplib(`
 *   DIMENSION : 3
 *   EDGE_WEIGHT_TYPE : EUC_2D
 *   NODE_COORD_SECTION
 *   1 0 0
 *   2 3 0
 *   3 3 4
 * `);
 * console.log(tourLength(instance, [0, 1, 2])); // 12
 * ```
 *
 * @throws A `SyntaxError` with the line, if the file is malformed or has a section that it does not
 * know.
 * @category TSP
 */
export function parseTsplib(source: string | Uint8Array | ArrayBuffer): TspInstance {
  const document = readDocument('parseTsplib', source);
  const { entries, need, fail } = document;
  const routing = readType(document) === 'CVRP';
  const kind = need('EDGE_WEIGHT_TYPE');
  const metrics = [...METRICS.filter((name) => name !== 'EUCLIDEAN'), 'EXPLICIT' as const];
  const metric =
    metrics.find((name) => name === wordOf(kind)) ??
    fail(kind, `EDGE_WEIGHT_TYPE must be one of ${metrics.join(', ')}, got ${show(kind.text)}`);
  const explicit = metric === 'EXPLICIT';
  const dimension = readDimension(document, explicit ? MAX_MATRIX_CITIES : MAX_CITIES);
  checkSections(document, explicit, routing ? ROUTING : []);

  const common = {
    name: entries.get('NAME')?.text ?? '',
    dimension,
    ...readDisplay(document, dimension, explicit),
    ...(routing && { ignored: ROUTING.filter((key) => entries.has(key)) }),
  };
  if (metric === 'EXPLICIT') {
    const matrix = readMatrix(document, dimension);
    const symmetric = !runToEnd(oneWayPair(matrix));
    return {
      ...common,
      ...readFixedEdges(document, dimension, symmetric),
      metric,
      symmetric,
      matrix,
    };
  }
  const points = readPoints(document, need('NODE_COORD_SECTION'), dimension, axesOf(metric));
  return {
    ...common,
    ...readFixedEdges(document, dimension, true),
    metric,
    symmetric: true,
    points,
  };
}

function readType({ entries, fail }: TsplibDocument): string {
  const entry = entries.get('TYPE');
  if (!entry) return 'TSP';
  const type = wordOf(entry);
  if (type === 'TOUR') fail(entry, 'this is a tour, not an instance; see parseTsplibTour');
  if (['TSP', 'ATSP', 'CVRP'].includes(type)) return type;
  return fail(entry, `TYPE must be TSP, ATSP or CVRP, got ${show(entry.text)}`);
}

function checkSections(
  { entries, fail }: TsplibDocument,
  explicit: boolean,
  ignored: readonly string[],
): void {
  for (const entry of entries.values()) {
    const { key, rows } = entry;
    if (!isSection(key) || ignored.includes(key)) continue;
    if (['NODE_COORD_SECTION', 'DISPLAY_DATA_SECTION', 'FIXED_EDGES_SECTION'].includes(key))
      continue;
    if (key === 'EDGE_WEIGHT_SECTION') {
      if (!explicit) fail(entry, `${key} needs EDGE_WEIGHT_TYPE : EXPLICIT`);
      continue;
    }
    for (const { text } of rows) {
      if (text !== '-1')
        fail(entry, `${key} is not supported; remove it to solve the plain tour problem`);
    }
  }
}

/** Beside a matrix, the nodes' coordinates serve only for drawing. */
function readDisplay(
  document: TsplibDocument,
  dimension: number,
  explicit: boolean,
): Pick<TspInstance, 'display'> {
  const { entries, numbersOf } = document;
  const nodes = explicit ? entries.get('NODE_COORD_SECTION') : undefined;
  const section = entries.get('DISPLAY_DATA_SECTION') ?? nodes;
  const [first] = section?.rows ?? [];
  if (!section || !first) return {};
  const axes = numbersOf(first).length === 4 ? 3 : 2;
  return { display: readPoints(document, section, dimension, axes) };
}
