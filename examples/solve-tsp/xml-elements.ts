import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { checkLimit, failAt } from '../shared/input-error';

const MAX_DEPTH = 100;
/** The parser needs some thirty bytes for each character of a tag or an element. */
const MAX_LENGTH = 1_000_000;
const MAX_ELEMENTS = 1_000_000;
/** The validator splits the text into lines when it reports a fault. */
const MAX_LINES = 4_000_000;
/** The characters that are parsed at once. A call costs as much as several elements. */
const GROUP_LENGTH = 50_000;

/** A comment, literal text or a declaration; else a tag, with its slash and local name; else a stray "<". */
const MARKUP =
  /<!--[^]*?-->|<!\[CDATA\[[^]*?]]>|<[!?](?!--|\[CDATA)[^<>]*|<(\/?)(?:[^\s<>/:"']+:)?([^\s<>/"']+)(?=[\s/>])[^<>"']*(?:(?:"[^"]*"|'[^']*')[^<>"']*){0,1000}>|</g;

/**
 * Checks an XML text, and returns the text of the elements at each path, such as `gpx/wpt`. A tree
 * of the whole file would take over ten times the file's size.
 */
export function findElements(text: string, paths: readonly string[]): string[][] {
  const found = paths.map((): string[] => []);
  const open: { path: string; start: number }[] = [];
  let [line, lineEnd] = [1, text.indexOf('\n')];
  for (const { 0: markup, 1: slash, 2: name, index } of text.matchAll(MARKUP)) {
    for (; lineEnd >= 0 && lineEnd < index; line++) lineEnd = text.indexOf('\n', lineEnd + 1);
    checkLimit(line, 'the number of lines', line, MAX_LINES);
    if (markup === '<')
      failAt(line, 'a tag or a quote is never closed; write a "<" in text as &lt;');
    if (!name) continue;
    checkLimit(line, 'the length of a tag', markup.length, MAX_LENGTH);
    if (!slash)
      open.push({ path: open.length ? `${open.at(-1)?.path}/${name}` : name, start: index });
    checkLimit(line, 'the depth of the tags', open.length, MAX_DEPTH);
    const closed = slash || markup.endsWith('/>') ? open.pop() : undefined;
    const elements = closed && found[paths.indexOf(closed.path)];
    if (!elements) continue;
    const element = text.slice(closed.start, index + markup.length);
    checkLimit(line, `the length of a ${name}`, element.length, MAX_LENGTH);
    checkLimit(line, `the number of ${name} elements`, elements.push(element), MAX_ELEMENTS);
  }
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) failAt(verdict.err.line, verdict.err.msg);
  return found;
}

/** Parses elements of one name, a few at a time. An attribute's key begins with `@_`. */
export function* parseElements(elements: readonly string[]): Generator<unknown> {
  const parser = new XMLParser({
    ignoreAttributes: false,
    parseTagValue: false,
    removeNSPrefix: true,
    htmlEntities: true,
  });
  for (let next = 0; next < elements.length;) {
    let group = '';
    while (next < elements.length && group.length < GROUP_LENGTH) group += elements[next++];
    yield* Object.values(parser.parse(group)).flat();
  }
}
