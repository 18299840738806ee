import { refuse } from '../core/check';
import { replaceInPieces } from './replace-in-pieces';

/** Windows-1252 from 0x80 to 0x9f, where some runtimes' decoders give Latin-1's control codes. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/**
 * Turns a file's bytes into text, whether it was saved as UTF-8, UTF-16 or Windows-1252. The
 * result has no byte order mark, and every line ends in `\n`.
 *
 * UTF-16 is known by its byte order mark or its zero bytes, and what is not valid UTF-8 is taken
 * to be Windows-1252.
 *
 * @example
 * ```ts
 * import { decodeText } from 'allele';
 *
 * console.log(decodeText(Uint8Array.of(0x5a, 0x6f, 0xeb))); // Zoë
 * ```
 *
 * @throws If the bytes are not text, or are UTF-8 with stray bytes.
 * @category Utilities
 */
export function decodeText(source: string | Uint8Array | ArrayBuffer): string {
  const text = typeof source === 'string' ? source : decode(toBytes(source));
  if (text.includes('\0')) {
    throw new TypeError(
      'decodeText: the file is not plain text; unpack it, or save it as text or CSV in UTF-8',
    );
  }
  return replaceInPieces(text.replace(/^\uFEFF+/, ''), /\r\r?\n|\r/g, () => '\n');
}

function toBytes(source: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(source)) return source;
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  return refuse('decodeText', 'the source', 'a string or bytes', source);
}

function decode(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    refuseDamagedUtf8(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes));
    const text = replaceInPieces(
      new TextDecoder('windows-1252').decode(bytes),
      /[\x80-\x9f]/g,
      (code) => WINDOWS_1252[code.charCodeAt(0) - 0x80],
    );
    refuseOtherCodePage(text);
    return text;
  }
}

/** Western words seldom have four accents in a row; Cyrillic and East Asian ones read as little else. */
function refuseOtherCodePage(text: string): void {
  for (const { 0: run, index } of text.matchAll(/[\x80-\uffff]{4,}/g)) {
    if (new Set(run).size <= 2) continue;
    const line = text.slice(0, index).split('\n').length;
    throw new TypeError(
      `decodeText: line ${line} is neither UTF-8 nor Windows-1252; save as UTF-8`,
    );
  }
}

/** Read as Windows-1252, UTF-8 with a stray byte would have all its accents garbled. */
function refuseDamagedUtf8(text: string): void {
  let [valid, invalid] = [0, 0];
  for (let i = 0; i < text.length; i++) {
    if (text[i] === '\uFFFD') invalid++;
    else if (text[i] > '\x7f') valid++;
  }
  if (valid < invalid && !text.startsWith('\uFEFF')) return;
  const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
  throw new TypeError(
    `decodeText: line ${line} is not UTF-8, unlike the rest; retype its accents and save as UTF-8`,
  );
}

function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Digits, separators and Latin letters have a zero high byte.
  const sample = Math.min(bytes.length, 4096);
  const zeros = [0, 0];
  for (let i = 0; i < sample; i++) if (bytes[i] === 0) zeros[i % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) <= sample / 8) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}
