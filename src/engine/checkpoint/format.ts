import { refuse, show } from '../../core/check';
import { restoreRandom } from '../../random/create-random';
import type { Checkpoint } from '../progress';
import { decode, encode } from './encoding';
import { portrait } from './items';
import { checkBytes, nestingCheck, writeJson } from './json-text';

const FORMAT = 'allele-checkpoint';
const VERSION = 1;

export const FIRST_HASH = 0x811c9dc5;
export const ENDING = '}\n';

/** FNV-1a over UTF-16 code units. It detects damage, not forgery. */
export function hashOn(hash: number, text: string): number {
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}

const hex = (hash: number): string => (hash >>> 0).toString(16).padStart(8, '0');

/** All that comes before the body. Its length is the same for any hash. */
export const heading = (hash = 0): string =>
  `{"format":"${FORMAT}","version":${VERSION},"checksum":"${hex(hash)}","body":`;

/** Gives `write` a checkpoint's text in pieces, less its heading. That needs them all, and is returned. */
export function writeCheckpoint(
  caller: string,
  checkpoint: Checkpoint | undefined,
  write: (piece: string) => void,
): string {
  if (typeof checkpoint?.algorithm !== 'string' || !checkpoint.state) {
    refuse(
      caller,
      'checkpoint',
      'the field checkpoint of a run with a whole first population',
      checkpoint,
    );
  }
  const { items = [], ...run } = checkpoint;
  const body = { items: encode(caller, items.map(portrait)), run: encode(caller, run, items) };
  let hash = FIRST_HASH;
  let length = heading().length + ENDING.length;
  writeJson(caller, body, (piece) => {
    checkBytes(caller, (length += piece.length));
    hash = hashOn(hash, piece);
    write(piece);
  });
  write(ENDING);
  return heading(hash);
}

/** The body is hashed where it stands in the text, and written anew only if an editor has been at it. */
function hasChecksum(caller: string, text: string, body: unknown, checksum: unknown): boolean {
  if (hex(hashOn(FIRST_HASH, text.slice(heading().length, -ENDING.length))) === checksum)
    return true;
  let hash = FIRST_HASH;
  writeJson(caller, body, (piece) => (hash = hashOn(hash, piece)));
  return hex(hash) === checksum;
}

/**
 * Writes a checkpoint as versioned JSON with a checksum. NaN, infinities, typed arrays, maps and
 * shared references all survive, and later releases read it.
 *
 * @example
 * ```ts
 * import { bits, evolve, parseCheckpoint, stringifyCheckpoint } from 'allele';
 *
 * const ones = (genome: readonly number[]) => genome.reduce((sum, bit) => sum + bit);
 * const options = { representation: bits(50), maximize: ones };
 * const first = evolve({ ...options, stop: { generations: 5 } });
 * const text = stringifyCheckpoint(first.checkpoint);
 * const rest = evolve({ ...options, stop: { generations: 10 }, resume: parseCheckpoint(text) });
 * console.log(rest.generations, rest.best.fitness);
 * ```
 * @throws If the state holds a function or a class instance that is not one of the
 * representation's items, or if the text would pass 500 MB or 1,000 levels of nesting.
 * @category Checkpoints
 */
export function stringifyCheckpoint(checkpoint: Checkpoint | undefined): string {
  const pieces = [''];
  pieces[0] = writeCheckpoint('stringifyCheckpoint', checkpoint, (piece) => pieces.push(piece));
  return pieces.join('');
}

/** {@link parseCheckpoint}, with errors that begin with `caller`. */
export function readCheckpoint(caller: string, text: string): Checkpoint {
  if (typeof text !== 'string') refuse(caller, 'text', 'a string', text);
  checkBytes(caller, text.length);
  nestingCheck(caller)(text);
  let stored: {
    format?: unknown;
    version?: unknown;
    checksum?: unknown;
    body?: { items: unknown; run: unknown };
  } | null;
  try {
    stored = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new Error(`${caller}: the checkpoint is damaged or cut short: it is not valid JSON`, {
      cause,
    });
  }
  if (stored?.format !== FORMAT)
    throw new Error(`${caller}: this is not a checkpoint: ${show(stored)}`);
  const { version, body } = stored;
  if (typeof version === 'number' && version > VERSION) {
    throw new Error(
      `${caller}: the checkpoint has format version ${version}, from a later release; this one reads up to ${VERSION}`,
    );
  }
  if (version !== VERSION) refuse(caller, "the checkpoint's version", `${VERSION}`, version);
  if (!body || !hasChecksum(caller, text, body, stored.checksum)) {
    throw new Error(`${caller}: the checkpoint is damaged: its contents do not match its checksum`);
  }
  return fromBody(caller, body);
}

export function fromBody(caller: string, body: { items: unknown; run: unknown }): Checkpoint {
  const items = decode(caller, body.items) as unknown[];
  const run = decode(caller, body.run, items) as Checkpoint;
  restoreRandom(run.random); // Refuses a state from which the generator could not go on.
  return items.length ? { ...run, items } : run;
}

/**
 * Reads what {@link stringifyCheckpoint} wrote, for a driver's `resume` option. The driver checks
 * that it belongs to the same algorithm, goal and representation.
 *
 * @throws If the text is damaged, is no checkpoint, comes from a later release, or is beyond the
 * limits of {@link stringifyCheckpoint}.
 * @category Checkpoints
 */
export function parseCheckpoint(text: string): Checkpoint {
  return readCheckpoint('parseCheckpoint', text);
}
