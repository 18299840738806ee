import { tspInstance, type TspInput } from 'allele/tsp';
import { checkHeap } from '../shared/file-limits';
import { parseNumber } from '../shared/input-error';
import type { Note, Problem } from './reading';
import { findElements, parseElements } from './xml-elements';

type Fields = Readonly<Record<string, unknown>>;

/** What a place takes as it is read, named and made part of an instance. */
const HEAP_BYTES_A_PLACE = 400;

const fieldsOf = (value: unknown): Fields => Object(value);
const listOf = (value: unknown): unknown[] => (value === undefined ? [] : [value].flat());

function nameIn(value: unknown): string | undefined {
  const fields = new Map(
    Object.entries(fieldsOf(value)).map(([key, field]) => [key.toLowerCase(), field]),
  );
  const found = ['name', 'title', 'city', 'label', 'id'].map((key) => fields.get(key));
  return found
    .find((name) => typeof name === 'number' || (name && typeof name === 'string'))
    ?.toString();
}

function problemOf(input: unknown, labels: readonly (string | undefined)[]): Problem {
  const names = labels.some(Boolean) ? labels.map((name, i) => name ?? `city ${i + 1}`) : undefined;
  return { instance: tspInstance(input as TspInput), names };
}

function readGeoJson(root: Fields, note: Note): Problem {
  const { name: system } = fieldsOf(fieldsOf(root.crs).properties);
  const isDegrees = system === undefined || /CRS84|4326/.test(String(system));
  const [points, labels, skipped]: [unknown[][], (string | undefined)[], unknown[]] = [[], [], []];
  for (const item of root.type === 'FeatureCollection' ? listOf(root.features) : [root]) {
    const { geometry = item, properties } = fieldsOf(item);
    const { type, coordinates } = fieldsOf(geometry);
    if (type !== 'Point' && type !== 'MultiPoint') skipped.push(item);
    else {
      const own = type === 'Point' ? [coordinates] : listOf(coordinates);
      if (own.length > 1) checkHeap((points.length + own.length) * HEAP_BYTES_A_PLACE);
      for (const point of own) {
        points.push(listOf(point).slice(0, 2));
        labels.push(nameIn(properties) ?? nameIn(item));
      }
    }
  }
  if (!points.length) throw new Error('the GeoJSON holds no Point or MultiPoint');
  if (skipped.length) note(`Left out ${skipped.length} of the features, which are not points.`);
  if (isDegrees)
    return problemOf(
      points.map(([longitude, latitude]) => ({ latitude, longitude })),
      labels,
    );
  note(`The coordinates are in ${String(system)}, and are taken as a flat map.`);
  return problemOf({ points }, labels);
}

/** Reads GeoJSON, or what `solveTsp` takes, written as JSON. */
export function readJson(value: unknown, note: Note): Problem {
  const root = fieldsOf(value);
  if (typeof root.type === 'string') return readGeoJson(root, note);
  const cities = Array.isArray(value) ? value : listOf(root.points ?? root.places);
  return problemOf(
    value,
    cities.map((city) => (Array.isArray(city) ? undefined : nameIn(city))),
  );
}

/** Reads the waypoints of a GPX file; or else the points of its routes, or of its tracks. */
export function readGpx(text: string, note: Note): Problem {
  const [waypoints, routePoints, trackPoints] = findElements(text, [
    'gpx/wpt',
    'gpx/rte/rtept',
    'gpx/trk/trkseg/trkpt',
  ]);
  const kinds = { waypoints, 'route points': routePoints, 'track points': trackPoints };
  const [used, ...others] = Object.entries(kinds).filter(([, nodes]) => nodes.length);
  if (!used) throw new Error('of XML files only GPX is read, and this holds no GPX points');
  if (others.length)
    note(`Took the ${used[0]}, and left out the ${others.map(([kind]) => kind).join(' and ')}.`);
  checkHeap(used[1].length * HEAP_BYTES_A_PLACE);
  const labels: (string | undefined)[] = [];
  const places = Array.from(parseElements(used[1]), (point) => {
    const degrees = (key: string): number => parseNumber(String(fieldsOf(point)[key]));
    labels.push(nameIn(point));
    return { latitude: degrees('@_lat'), longitude: degrees('@_lon') };
  });
  return problemOf({ places }, labels);
}
