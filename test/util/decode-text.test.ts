import { expect, it } from 'vitest';
import { decodeText } from 'allele';

const text = 'Zoë;5 €\nŠárka;7\n';
const utf16 = (source: string) => Buffer.from(source, 'utf16le');

it.each([
  ['UTF-8', Buffer.from(text)],
  ['a byte order mark', Buffer.from(`\uFEFF${text}`)],
  ['a string with a mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['CR', text.replaceAll('\n', '\r')],
  ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
  ['UTF-16LE', utf16(`\uFEFF${text}`)],
  ['UTF-16BE', utf16(`\uFEFF${text}`).swap16()],
  ['unmarked UTF-16LE', utf16(text)],
  ['unmarked UTF-16BE', utf16(text).swap16()],
  ['Windows-1252', Buffer.from('Zo\xeb;5 \x80\n\x8a\xe1rka;7\n', 'latin1')],
])('decodes %s', (_name, source) => {
  expect(decodeText(source)).toBe(text);
});

it('refuses what is not text', () => {
  expect(() => decodeText(Buffer.from('PK\x03\x04\0\0\0\0'))).toThrow(/not plain text/);
  const mixed = Buffer.concat([Buffer.from(text), Buffer.from('Zoë', 'latin1')]);
  expect(() => decodeText(mixed)).toThrow(/line 3 is not UTF-8/);
  expect(() => decodeText(undefined as never)).toThrow(/a string or bytes/);
});

it('refuses other code pages, and keeps Western words that are rich in accents', () => {
  const moscow = [0xcc, 0xee, 0xf1, 0xea, 0xe2, 0xe0];
  const tokyo = [0x93, 0x8c, 0x8b, 0x9e];
  for (const name of [moscow, tokyo]) {
    expect(() => decodeText(new Uint8Array([0x61, 0x0a, ...name]))).toThrow(/line 2 is neither/);
  }
  const western = 'Jäääär, Conceição, Þjóðólfur, « É »';
  expect(decodeText(Buffer.from(western, 'latin1'))).toBe(western);
});
