/**
 * Holds threads or connections until `close` is called or an `await using` block ends.
 *
 * @category Node
 */
export interface Closable {
  /** Frees what is held. Calling it again does nothing. */
  readonly close: () => Promise<void>;
  /** The same as `close`. */
  readonly [Symbol.asyncDispose]: () => Promise<void>;
}

export function closable(release: () => Promise<void>): Closable {
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= release());
  return { close, [Symbol.asyncDispose]: close };
}
