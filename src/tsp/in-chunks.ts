import { PAUSE, type Pausing } from '../core/pause';

/** So many cities take a few milliseconds at most, if the work on each is light but not yet compiled. */
export const CITIES_PER_PAUSE = 1024;

/** Visits the indices below `count`, with a pause between one `chunk` of them and the next. */
export function* inChunks(
  count: number,
  visit: (index: number) => void,
  chunk = CITIES_PER_PAUSE,
): Pausing<void> {
  for (let from = 0; from < count; from += chunk) {
    if (from) yield PAUSE;
    visitRange(from, Math.min(count, from + chunk), visit);
  }
}

function visitRange(from: number, to: number, visit: (index: number) => void): void {
  for (let index = from; index < to; index++) visit(index);
}

/** `list.map`, with pauses. A hole counts as undefined. */
export function* mapInChunks<T, R>(
  list: readonly T[],
  convert: (item: T, index: number) => R,
  chunk?: number,
): Pausing<R[]> {
  const results: R[] = [];
  yield* inChunks(list.length, (i) => results.push(convert(list[i], i)), chunk);
  return results;
}
