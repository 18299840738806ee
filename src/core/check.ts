/** A short rendering of any value, for an error message. */
export function show(value: unknown): string {
  let text: string;
  try {
    // JSON would turn NaN and undefined in an array into null.
    if (Array.isArray(value)) text = `[${value.slice(0, 30).map(show)}]`;
    else if (typeof value === 'string' || typeof value === 'object') text = JSON.stringify(value);
    else if (typeof value === 'bigint') text = `the bigint ${value}`;
    else text = typeof value === 'function' ? 'a function' : String(value);
  } catch {
    text = 'an object';
  }
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

/** Throws the library's standard error: the function, the option, the rule and the value. */
export function refuse(caller: string, name: string, expected: string, value: unknown): never {
  const message = `${caller}: ${name} must be ${expected}, got ${show(value)}`;
  throw typeof value === 'number' ? new RangeError(message) : new TypeError(message);
}

/** Refuses anything but an object with known keys, so that a misspelt option is not ignored. */
export function checkOptions(caller: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    refuse(caller, 'options', `an object with ${known.join(', ')}`, options);
  }
  for (const key in options) {
    if (!known.includes(key)) refuse(caller, 'each option', `one of ${known.join(', ')}`, key);
  }
}

const range = (min: number, max: number): string =>
  max < Infinity ? ` from ${min} to ${max}` : min > -Infinity ? ` of at least ${min}` : '';

export function checkInteger(
  caller: string,
  name: string,
  value: unknown,
  min = 0,
  max = Infinity,
): asserts value is number {
  if (!Number.isSafeInteger(value) || (value as number) < min || (value as number) > max) {
    refuse(caller, name, `a whole number${range(min, max)}`, value);
  }
}

export function checkNumber(
  caller: string,
  name: string,
  value: unknown,
  min = -Infinity,
  max = Infinity,
): asserts value is number {
  if (!Number.isFinite(value) || (value as number) < min || (value as number) > max) {
    refuse(caller, name, `a finite number${range(min, max)}`, value);
  }
}

export function checkPositive(
  caller: string,
  name: string,
  value: unknown,
): asserts value is number {
  if (!(Number.isFinite(value) && (value as number) > 0)) {
    refuse(caller, name, 'a finite number above 0', value);
  }
}

export function checkFunction(caller: string, name: string, value: unknown): void {
  if (typeof value !== 'function') refuse(caller, name, 'a function', value);
}

export function checkOneOf(
  caller: string,
  name: string,
  value: unknown,
  allowed: readonly string[],
): void {
  if (!allowed.includes(value as string)) {
    refuse(caller, name, `one of ${allowed.map(show).join(', ')}`, value);
  }
}

export function checkBoolean(caller: string, name: string, value: unknown): void {
  if (typeof value !== 'boolean') refuse(caller, name, 'true or false', value);
}

export function checkSameLength(
  caller: string,
  a: ArrayLike<unknown>,
  b: ArrayLike<unknown>,
): void {
  if (a.length !== b.length) {
    refuse(caller, 'the length of the second genome', `${a.length}, like the first`, b.length);
  }
}
