import { refuse } from '../../core/check';
import { MOST_CHECKPOINT_BYTES, MOST_DEPTH } from '../../core/limits';
import { hasIdentity } from '../../util/records';

const PIECE = 1 << 16;

export function checkBytes(caller: string, length: number): void {
  if (length <= MOST_CHECKPOINT_BYTES) return;
  refuse(caller, "the checkpoint's size", `at most ${MOST_CHECKPOINT_BYTES} bytes`, length);
}

export function checkDepth(caller: string, depth: number): void {
  if (depth > MOST_DEPTH) refuse(caller, 'the nesting', `at most ${MOST_DEPTH} levels deep`, depth);
}

/** Gives `JSON.stringify(root)` to `write` in pieces, so that the whole text need never be held. */
export function writeJson(caller: string, root: unknown, write: (piece: string) => void): void {
  let pending = '';
  function put(text: string): void {
    pending += text;
    if (pending.length < PIECE) return;
    write(pending);
    pending = '';
  }
  function list(values: readonly unknown[], depth: number): void {
    const isFlat = !values.some(hasIdentity);
    put('[');
    for (let i = 0; i < values.length; i += isFlat ? PIECE : 1) {
      if (i) put(',');
      if (isFlat) put(JSON.stringify(values.slice(i, i + PIECE)).slice(1, -1));
      else visit(values[i], depth + 1);
    }
    put(']');
  }
  function visit(value: unknown, depth: number): void {
    if (!hasIdentity(value)) return put(JSON.stringify(value));
    checkDepth(caller, depth);
    if (Array.isArray(value)) return list(value, depth);
    put('{');
    Object.entries(value)
      .filter(([, part]) => part !== undefined)
      .forEach(([key, part], i) => {
        put(`${i ? ',' : ''}${JSON.stringify(key)}:`);
        visit(part, depth + 1);
      });
    put('}');
  }
  visit(root, 1);
  write(pending);
}

/**
 * Returns a check for the successive pieces of a checkpoint's text. It refuses one that is nested too
 * deeply, before a parser spends memory or stack on it.
 */
export function nestingCheck(caller: string): (piece: string) => void {
  // The object around the body does not count.
  let depth = -1;
  let inString = false;
  let isEscaped = false;
  return (piece) => {
    for (let i = 0; i < piece.length; i++) {
      const mark = piece[i];
      if (isEscaped) isEscaped = false;
      else if (mark === '"') inString = !inString;
      else if (inString) isEscaped = mark === '\\';
      else if (mark === '[' || mark === '{') checkDepth(caller, ++depth);
      else if (mark === ']' || mark === '}') depth--;
    }
  };
}
