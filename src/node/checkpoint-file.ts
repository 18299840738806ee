import {
  accessSync,
  closeSync,
  constants,
  fsyncSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { checkInteger, checkNumber, checkOptions, refuse } from '../core/check';
import { heading, readCheckpoint, writeCheckpoint } from '../engine/checkpoint/format';
import { checkBytes } from '../engine/checkpoint/json-text';
import { readPieces } from '../engine/checkpoint/read-pieces';
import type { Checkpoint } from '../engine/progress';

/**
 * Options of {@link checkpointFile}. With both, a checkpoint is written when either is due.
 *
 * @category Node
 */
export interface CheckpointFileOptions {
  /** Generations between writes. */
  readonly generations?: number;
  /** Seconds between writes. Default: 10, unless `generations` is given. */
  readonly seconds?: number;
}

/**
 * A file that holds the latest checkpoint of one run.
 *
 * @category Node
 */
export interface CheckpointFile {
  /** The stored checkpoint, or undefined if there is no file. A damaged one throws. */
  readonly load: () => Checkpoint | undefined;
  /** Writes at once, as at the end of a run. */
  readonly save: (checkpoint: Checkpoint | undefined) => void;
  /** For a driver's option of this name. Writes on its first call, and then whenever it is due. */
  readonly onGeneration: (progress: {
    readonly generation: number;
    readonly checkpoint: Checkpoint | undefined;
  }) => void;
}

function* piecesOf(path: string): Generator<string> {
  const file = openSync(path, 'r');
  const bytes = Buffer.alloc(1 << 20);
  const decoder = new StringDecoder();
  try {
    for (let count; (count = readSync(file, bytes));) yield decoder.write(bytes.subarray(0, count));
  } finally {
    closeSync(file);
  }
}

/** A file's checkpoint, or undefined if there is no file. */
function read(caller: string, path: string): Checkpoint | undefined {
  const size = statSync(path, { throwIfNoEntry: false })?.size;
  if (size === undefined) return undefined;
  checkBytes(caller, size);
  return readPieces(caller, piecesOf(path)) ?? readCheckpoint(caller, readFileSync(path, 'utf8'));
}

function writeFlushed(caller: string, path: string, checkpoint: Checkpoint | undefined): void {
  const file = openSync(path, 'w');
  try {
    let size = 0;
    const append = (piece: string): void => {
      const bytes = Buffer.from(piece);
      checkBytes(caller, (size += bytes.length));
      writeFileSync(file, bytes);
    };
    append(heading());
    const start = Buffer.from(writeCheckpoint(caller, checkpoint, append));
    // Deno heeds a position only for bytes, and not for a string.
    for (let done = 0; done < start.length;)
      done += writeSync(file, start, done, start.length - done, done);
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/**
 * Keeps a run's checkpoint in a file. A write goes to `<path>.tmp`, is flushed and is then renamed,
 * so a crash leaves either the old checkpoint or the new one, and a failed write leaves the old
 * one alone. A file that is damaged, or that belongs to another algorithm, is never overwritten.
 *
 * @example
 * ```ts
 * import { bits, evolve } from 'allele';
 * import { checkpointFile } from 'allele/node';
 *
 * const file = checkpointFile('ones.checkpoint.json', { generations: 50 });
 * const { best } = evolve({
 *   representation: bits(100),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   resume: file.load(),
 *   onGeneration: file.onGeneration,
 * });
 * console.log(best.fitness);
 * ```
 * @category Node
 */
export function checkpointFile(path: string, options: CheckpointFileOptions = {}): CheckpointFile {
  if (typeof path !== 'string' || !path) refuse('checkpointFile', 'path', 'a file name', path);
  checkOptions('checkpointFile', options, ['generations', 'seconds']);
  const { generations, seconds = generations === undefined ? 10 : undefined } = options;
  if (generations !== undefined) checkInteger('checkpointFile', 'generations', generations, 1);
  if (seconds !== undefined) checkNumber('checkpointFile', 'seconds', seconds, 0);
  const target = resolve(path);
  try {
    accessSync(dirname(target), constants.W_OK);
  } catch {
    refuse('checkpointFile', 'path', 'in a folder that exists and can be written', path);
  }
  const caller = `checkpointFile: ${path}`;
  let written: { generation: number; time: number } | undefined;

  /** The algorithm whose checkpoint the file holds, once it has been read or written. */
  let owner: string | undefined;

  const load: CheckpointFile['load'] = () => {
    const checkpoint = read(caller, target);
    owner = checkpoint?.algorithm;
    return checkpoint;
  };

  const save: CheckpointFile['save'] = (checkpoint) => {
    if (!owner) load();
    const algorithm = checkpoint?.algorithm;
    if (!written && owner && algorithm && owner !== algorithm)
      refuse(caller, 'the file', `a checkpoint of ${algorithm}`, owner);
    const draft = `${target}.tmp`;
    try {
      writeFlushed(caller, draft, checkpoint);
      renameSync(draft, target);
    } catch (error) {
      if (!statSync(draft, { throwIfNoEntry: false })?.isDirectory())
        rmSync(draft, { force: true });
      throw error;
    }
    owner = algorithm;
    written = { generation: (checkpoint as Checkpoint).generation, time: performance.now() };
  };

  return {
    load,
    save,
    onGeneration(progress) {
      const isDue =
        !written ||
        progress.generation - written.generation >= (generations ?? Infinity) ||
        performance.now() - written.time >= 1000 * (seconds ?? Infinity);
      const checkpoint = isDue && progress.checkpoint;
      if (checkpoint) save(checkpoint);
    },
  };
}
