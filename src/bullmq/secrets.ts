/** A URL up to the end of its line, since a password may hold any character, and a message may cut it short. */
const REDIS_URL = /(rediss?:\/\/)(?! ).+/g;
/** Redis repeats the arguments of a command that it does not know, which may be AUTH or HELLO. */
const ECHOED_ARGUMENTS = /, with args beginning with:.*/g;

function redact(text: string, passwords: readonly string[]): string {
  let rest = text.replace(REDIS_URL, '$1…').replace(ECHOED_ARGUMENTS, '');
  for (const password of passwords) {
    // Only whole words go. A gap in "username-password pair" would give a password away.
    const literal = password.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
    rest = rest.replace(new RegExp(`(?<![\\w-])${literal}(?![\\w-])`, 'g'), '…');
  }
  return rest;
}

/**
 * Takes passwords out of an error and all errors inside it. It works in place, since ioredis hands the
 * same object to BullMQ, which may print it.
 */
export function removeSecrets<E>(error: E, passwords: readonly string[] = []): E {
  const found = new Set<unknown>([error]);
  for (const each of found) {
    if (!(each instanceof Error)) continue;
    for (const key of Object.getOwnPropertyNames(each)) {
      const value: unknown = Reflect.get(each, key);
      // ioredis 5 attaches the command that failed, and the arguments of AUTH are the password.
      if (key === 'command') Reflect.set(each, key, { name: Object(value).name });
      else if (typeof value === 'string') Reflect.set(each, key, redact(value, passwords));
      else for (const inner of [value].flat()) found.add(inner);
    }
  }
  return error;
}
