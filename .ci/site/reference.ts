// Turns the API into pages: one for each function, and for each category a list and a page of types.
import { categories, sections } from '../sections';
import { folderOf } from './links';
import type { Member } from './members';
import type { Entry } from './model';
import { pictures } from './pictures';

/** Files by their path within the site. */
export type Files = Map<string, string>;

const fenced = (code: string): string => `\`\`\`ts\n${code}\n\`\`\``;
const page = (...blocks: (string | false | undefined)[]): string =>
  `${blocks.filter(Boolean).join('\n\n')}\n`;
const cell = (text: string): string => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
const summaryOf = ({ description }: Entry): string => description.split('\n\n')[0];
const packageOf = ({ entry }: Entry): string => (entry ? `allele/${entry}` : 'allele');

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `| ${cells.map(cell).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}

/** Names and types are in italics, which the theme sets apart and never takes for a link to a function. */
function memberTable(members: readonly Member[], areOptions: boolean): string {
  const rows = members.map(({ name, type, isRequired, text }) => {
    const meaning = text.replace(/\bDefault:/, '**Default:**');
    const need = areOptions ? isRequired && '**Required.** ' : !isRequired && 'Optional. ';
    return [`**${name}**`, `${need || ''}${meaning} *\`${type}\`*`];
  });
  return table([areOptions ? 'Option' : 'Member', 'Meaning and type'], rows);
}

/** The short name by which the field knows a part, such as PMX. It counts for much in a search. */
function acronymOf(entry: Entry): string | undefined {
  const opening = summaryOf(entry).split(/[:.] /)[0];
  return /(?:^|\()((?=[^\s(),]*[A-Z][^\s(),]*[A-Z0-9])[^\s(),`]+)(?:\)|,|$| )/.exec(opening)?.[1];
}

function functionPage(entry: Entry): string {
  const { name, description, tags, members, result, declaration } = entry;
  const [summary, ...details] = description.split('\n\n');
  const tagged = (wanted: string): string[] =>
    tags.filter(([tag]) => tag === wanted).map(([, text]) => text);
  const section = (title: string, blocks: readonly string[]): string[] =>
    blocks.length ? [`## ${title}`, ...blocks] : [];
  const acronym = acronymOf(entry);
  const caption = pictures[name]?.caption;
  return page(
    `# ${name}${acronym ? ` (${acronym})` : ''}`,
    summary,
    caption && `![What ${name} does](./${name}.svg)`,
    caption && `*${caption}*`,
    ...details,
    ...section('Example', tagged('@example')),
    ...section('Options', members.length ? [memberTable(members, true)] : []),
    ...section('Parameters', tagged('@param')),
    ...section('Result', [
      ...tagged('@returns'),
      ...(result.length ? [memberTable(result, false)] : []),
    ]),
    ...section('When it throws', tagged('@throws')),
    '## Signature',
    `Import it from \`${packageOf(entry)}\`.`,
    fenced(declaration),
  );
}

function typesPage(category: string, types: readonly Entry[]): string {
  const blocks = types.flatMap(({ name, description, declaration, members, tags }) => [
    `## ${name}`,
    description,
    fenced(declaration),
    members.length > 0 && memberTable(members, name.endsWith('Options')),
    ...tags.filter(([tag]) => tag === '@example').map(([, text]) => text),
  ]);
  return page(`# ${category}: types`, ...blocks);
}

function categoryPage(category: string, functions: readonly Entry[], hasTypes: boolean): string {
  const rows = functions.map((entry) => [`\`${entry.name}\``, summaryOf(entry)]);
  return page(
    `# ${category}`,
    rows.length > 0 && table(['Name', 'What it is'], rows),
    hasTypes && 'The [types](./types.md) have a page of their own.',
  );
}

function overview(): string {
  const lists = Object.entries(sections).flatMap(([title, own]) => [
    `## ${title}`,
    own.map((category) => `- [${category}](${folderOf(category)})`).join('\n'),
  ]);
  const start =
    'Most programs need only `optimize` or `evolve`, and a representation such as `reals`, `permutation` or `record`. ' +
    'The [catalogue](/docs/catalogue.md) has every function on one page.';
  return page('# Reference', start, ...lists);
}

export function referenceFiles(api: readonly Entry[]): Files {
  const files: Files = new Map([['api/index.md', overview()]]);
  for (const category of categories) {
    const folder = folderOf(category).slice(1);
    const own = api.filter((entry) => entry.category === category);
    const [types, functions] = [true, false].map((kind) =>
      own.filter(({ isType }) => isType === kind),
    );
    files.set(`${folder}index.md`, categoryPage(category, functions, types.length > 0));
    if (types.length) files.set(`${folder}types.md`, typesPage(category, types));
    for (const entry of functions) {
      files.set(`${folder}${entry.name}.md`, functionPage(entry));
      const picture = pictures[entry.name];
      if (picture) files.set(`${folder}${entry.name}.svg`, picture.draw());
    }
  }
  return files;
}
