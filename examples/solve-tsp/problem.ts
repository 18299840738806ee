import { createRandom, decodeText } from 'allele';
import { parseTsplib, tourLength, tspInstance, type TspInstance } from 'allele/tsp';
import { onGlobe, surfaceLength } from './globe';
import { readPointsCsv } from './points-csv';

export interface Problem {
  readonly instance: TspInstance;
  /** The cities' names, if the file gives them. */
  readonly names?: readonly string[];
  /** The unit of length, if it is known. */
  readonly unit?: string;
  /** The length to report for a tour. */
  readonly measure: (tour: readonly number[]) => number;
}

const fromInstance = (instance: TspInstance): Problem => ({
  instance,
  measure: (tour) => tourLength(instance, tour),
});

/** Reads a TSPLIB file, known by its keywords or its extension, or else a CSV file of points. */
export function readProblem(bytes: Uint8Array, fileName: string): Problem {
  const text = decodeText(bytes);
  const name = fileName.replace(/\.\w+$/, '');
  const keywords = /^[ \t]*(DIMENSION[ \t]*:|EDGE_WEIGHT_TYPE\b|\w+_SECTION\b)/im;
  if (keywords.test(text) || /\.(a?tsp|vrp|tour)$/i.test(fileName)) {
    const instance = parseTsplib(text);
    return fromInstance({ ...instance, name: instance.name || name });
  }
  const { points, names, geographic } = readPointsCsv(text);
  if (!geographic) return { ...fromInstance(tspInstance({ name, points })), names };
  const instance = onGlobe(name, points);
  return { instance, names, unit: 'km', measure: (tour) => surfaceLength(instance, tour) };
}

/** A thousand cities, the same on every run: half in twelve clusters and half scattered. */
export function builtInProblem(): Problem {
  const random = createRandom('cities');
  const size = [16_000, 10_000];
  const centres = Array.from({ length: 12 }, () => size.map((s) => s * random.uniform(0.12, 0.88)));
  const points = Array.from({ length: 1000 }, (_, city) =>
    city % 2
      ? size.map((side) => random.int(side))
      : random.pick(centres).map((centre) => Math.round(centre + 500 * random.normal())),
  );
  return fromInstance(tspInstance({ name: 'towns1000', metric: 'EUC_2D', points }));
}
