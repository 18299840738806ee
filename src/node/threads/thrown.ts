import {
  isError,
  packError,
  unpackError,
  type PortableError,
} from '../../engine/async/portable-error';

/** What a thread threw: an error, or any other value as it was. */
export type Thrown = { readonly error: PortableError } | { readonly value: unknown };

export function packThrown(value: unknown): Thrown {
  try {
    if (!isError(value)) return { value: structuredClone(value) };
  } catch {
    // It could not cross to the other thread as it is.
  }
  return { error: packError(value) };
}

export const unpackThrown = (thrown: Thrown): unknown =>
  'error' in thrown ? unpackError(thrown.error) : thrown.value;
