/* Notices a fitness function that edits its genome or an earlier result, which read-only types cannot prevent in JavaScript. */
import { show } from '../core/check';
import type { Goal } from '../core/goal';
import { placeOfItem } from '../genome/user-items';
import { isList, isRecord } from '../util/records';

/** A function that edits does so nearly every time, and copying every genome would slow a run. */
const WATCHED = 10;
/** Genomes are shallower than this, and a user's objects may refer to each other. */
const DEPTH = 8;

export interface EditGuard<G, F> {
  /** Notes how the first genomes of a run look as they go out. */
  watch(genomes: readonly G[]): void;
  /** Throws if a genome has changed since. */
  check(genome: G): void;
  /** Throws if the function gives one object several times in a row, and the goal finds it changed. */
  checkFitness(fitness: F): void;
}

/** The test that a value still holds what it does now. A field that a record gains or fills in is no edit. */
function snapshot(value: unknown, depth: number, recordDepth: number): () => boolean {
  const isOwn = isList(value) || (isRecord(value) && depth <= recordDepth);
  if (!isOwn || depth > DEPTH || placeOfItem(value as object) !== undefined) return () => true;
  const keys = isList(value)
    ? undefined
    : Object.entries(value as object).flatMap(([key, part]) => (part == null ? [] : [key]));
  const partsNow = (): unknown[] =>
    keys?.map((key) => (value as Record<string, unknown>)[key]) ?? Array.from(value as unknown[]);
  const parts = partsNow();
  const inner = parts
    .filter((part) => typeof part === 'object')
    .map((part) => snapshot(part, depth + 1, recordDepth));
  return () => {
    const now = partsNow();
    return (
      now.length === parts.length &&
      now.every((part, i) => Object.is(part, parts[i])) &&
      inner.every((holds) => holds())
    );
  };
}

/** @param knowsItems - False if records inside a genome may be the user's own objects, which are theirs to edit. */
export function editGuard<G, F>(
  caller: string,
  goal: Goal<F>,
  knowsItems: boolean,
): EditGuard<G, F> {
  const watched = new Map<G, () => boolean>();
  let left = WATCHED;
  let last: F | undefined;
  let copy: F | undefined;
  return {
    checkFitness(fitness) {
      if (fitness !== last) [last, copy] = [fitness, undefined];
      else if (Array.isArray(fitness)) copy ??= fitness.slice() as F;
      else if (isRecord(fitness)) copy ??= { ...fitness };
      if (copy && goal.compare(fitness, copy))
        throw new TypeError(
          `${caller}: the fitness function changed an earlier result, to ${show(fitness)}. Return a new one each time.`,
        );
    },
    watch(genomes) {
      for (let i = 0; left && i < genomes.length; i++, left--)
        watched.set(genomes[i], snapshot(genomes[i], 0, knowsItems ? DEPTH : 0));
    },
    check(genome) {
      if (!watched.size) return;
      if (watched.get(genome)?.() === false) {
        throw new TypeError(
          `${caller}: the fitness function changed its genome in place, to ${show(genome)}. Work on a copy, as with toSorted() for sort().`,
        );
      }
      watched.delete(genome);
    },
  };
}
