/** An error as plain data. Cloning one drops its `name` and `code`, and all of a `DOMException`. */
export interface PortableError {
  readonly name: string;
  readonly message: string;
  readonly stack?: string;
  /** Its other fields that JSON can hold, such as `code`. */
  readonly fields?: Readonly<Record<string, unknown>>;
  readonly cause?: PortableError;
}

const MOST_CAUSES = 8;
const standard = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];

/** True for an error of any realm. */
export const isError = (value: unknown): value is Error =>
  value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';

function plainFields(error: object): Record<string, unknown> {
  const fields: Record<string, unknown> = {};
  for (const key of ['code', ...Object.keys(error)]) {
    try {
      const text = JSON.stringify((error as Record<string, unknown>)[key]);
      if (text !== undefined) fields[key] = JSON.parse(text);
    } catch {
      // A field that refers to itself, such as a socket, stays behind.
    }
  }
  return fields;
}

export function packError(error: unknown, depth = 0): PortableError {
  if (typeof error !== 'object' || !error) return { name: 'Error', message: String(error) };
  const fields = plainFields(error);
  const { name = 'Error', message = JSON.stringify(fields), stack, cause } = error as Error;
  const hasCause = cause !== undefined && depth < MOST_CAUSES;
  return {
    name: String(name),
    message: String(message),
    stack: typeof stack === 'string' ? stack : undefined,
    fields,
    cause: hasCause ? packError(cause, depth + 1) : undefined,
  };
}

export function unpackError({ name, message, stack, fields, cause }: PortableError): Error {
  const Kind = standard.find((each) => each.name === name) ?? Error;
  const error = Object.assign(new Kind(message), fields, cause && { cause: unpackError(cause) });
  if (error.name !== name) error.name = name;
  if (stack !== undefined) error.stack = stack;
  return error;
}
