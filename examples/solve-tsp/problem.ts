import { createRandom } from 'allele';
import { parseTsplib, tspInstance } from 'allele/tsp';
import { checkJsonSize } from '../shared/file-limits';
import { fileText, hasTsplibKeywords } from './file-text';
import { readGpx, readJson } from './geo-formats';
import type { Note, Problem } from './reading';
import { readTable } from './table';

function parsedJson(text: string): unknown {
  checkJsonSize(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    // Rows copied from a program begin with a bracket too.
    if (text.includes('"')) throw error;
    return undefined;
  }
}

function readText(text: string, note: Note): Problem {
  if (/^\s*</.test(text) && /<[?\w][^>]*>\s*</.test(text.slice(0, 5000)))
    return readGpx(text, note);
  const json = /^\s*[[{]/.test(text) ? parsedJson(text) : undefined;
  if (json) return readJson(json, note);
  if (!hasTsplibKeywords(text)) return readTable(text, note);
  if (/^[ \t]*(EDGE_WEIGHT_\w+|(?!NODE_COORD)\w+_SECTION)\b/im.test(text))
    return { instance: parseTsplib(text) };
  note('With no EDGE_WEIGHT_TYPE, distances are taken as straight lines, unrounded.');
  return readTable(text, note);
}

/** Reads a file of cities or of distances. Its contents decide how, and its name only names it. */
export function readProblem(
  bytes: Uint8Array,
  fileName: string,
  { encoding, note = () => {} }: { readonly encoding?: string; readonly note?: Note } = {},
): Problem {
  const { instance, names } = readText(fileText(bytes, encoding, note), note);
  const name = instance.name || fileName.replace(/\.\w+(\.gz)?$/i, '');
  return { instance: { ...instance, name }, names };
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
  return { instance: tspInstance({ name: 'towns1000', metric: 'EUC_2D', points }) };
}
