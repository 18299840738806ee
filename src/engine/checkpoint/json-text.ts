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
 * Refuses a text that is nested too deeply, before a parser spends memory or stack on it.
 *
 * @param outer - Levels that do not count.
 */
export function checkNesting(caller: string, text: string, outer: number): void {
  const marks = /["\\[\]{}]/g;
  let depth = -outer;
  let inString = false;
  while (marks.test(text)) {
    const mark = text[marks.lastIndex - 1];
    if (mark === '\\') marks.lastIndex++;
    else if (mark === '"') inString = !inString;
    else if (!inString) checkDepth(caller, mark === '[' || mark === '{' ? ++depth : --depth);
  }
}
