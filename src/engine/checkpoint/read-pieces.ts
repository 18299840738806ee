import type { Checkpoint } from '../progress';
import { ENDING, FIRST_HASH, fromBody, hashOn, heading } from './format';
import { nestingCheck } from './json-text';

/** A field whose value is a long list of numbers. Inside a string, the quote would have a backslash. */
const numbers = /(?<=\w":)\[[-+\d.e,]{200,}\]/g;

/**
 * Reads a checkpoint just as it was written, without ever holding its whole text: lists of numbers are
 * parsed as they pass, and leave a mark. Undefined for any other text, which `readCheckpoint` explains.
 */
export function readPieces(caller: string, pieces: Iterable<string>): Checkpoint | undefined {
  const checkNesting = nestingCheck(caller);
  const mark = crypto.randomUUID();
  const lists: unknown[] = [];
  const rest: string[] = [];
  let start: string | undefined;
  let hash = FIRST_HASH;
  let held = '';
  try {
    for (const piece of pieces) {
      checkNesting(piece);
      const text = held + (start ? piece : piece.slice(heading().length));
      start ??= piece.slice(0, heading().length);
      if (!start.endsWith('"body":')) return undefined;
      const body = text.slice(0, -ENDING.length);
      held = text.slice(-ENDING.length);
      hash = hashOn(hash, body);
      rest.push(body.replace(numbers, (list) => `"${mark}${lists.push(JSON.parse(list)) - 1}"`));
    }
    if (start !== heading(hash) || held !== ENDING) return undefined;
    const revive = (_: string, value: unknown): unknown =>
      typeof value === 'string' && value.startsWith(mark)
        ? lists[+value.slice(mark.length)]
        : value;
    return fromBody(caller, JSON.parse(rest.join(''), lists.length ? revive : undefined));
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
