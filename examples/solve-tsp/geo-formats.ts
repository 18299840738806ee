import { tspInstance, type TspInput } from 'allele/tsp';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { failAt, parseNumber } from '../shared/input-error';
import type { Note, Problem } from './reading';

type Fields = Readonly<Record<string, unknown>>;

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
      for (const point of type === 'Point' ? [coordinates] : listOf(coordinates)) {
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
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) failAt(verdict.err.line, verdict.err.msg);
  const options = {
    ignoreAttributes: false,
    parseTagValue: false,
    removeNSPrefix: true,
    htmlEntities: true,
  };
  const { gpx } = fieldsOf(new XMLParser(options).parse(text));
  const below = (...tags: string[]): unknown[] =>
    tags.reduce((nodes, tag) => nodes.flatMap((node) => listOf(fieldsOf(node)[tag])), [gpx]);
  const kinds = {
    waypoints: below('wpt'),
    'route points': below('rte', 'rtept'),
    'track points': below('trk', 'trkseg', 'trkpt'),
  };
  const [used, ...others] = Object.entries(kinds).filter(([, nodes]) => nodes.length);
  if (!used) throw new Error('of XML files only GPX is read, and this holds no GPX points');
  if (others.length)
    note(`Took the ${used[0]}, and left out the ${others.map(([kind]) => kind).join(' and ')}.`);
  const degrees = (node: unknown, key: string): number => parseNumber(String(fieldsOf(node)[key]));
  const places = used[1].map((node) => ({
    latitude: degrees(node, '@_lat'),
    longitude: degrees(node, '@_lon'),
  }));
  return problemOf({ places }, used[1].map(nameIn));
}
