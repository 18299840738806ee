// Writes the entry points and the catalogue page from the doc comments in `src`.
// With --check it writes nothing, and fails if a file is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { publicExports, subpaths, type PublicExport } from './exports';

const notice = 'Written by `npm run generate` from the @category tags in src.';

/** The categories that the catalogue lists, in its order. */
const listed = [
  'Representations',
  'Starts',
  'Crossovers',
  'Mutations',
  'Combinators',
  'Selections',
  'Replacements',
  'Distances',
  'Constraints',
  'Algorithms',
  'Topologies',
  'Several objectives',
  'Indicators',
  'Local search',
  'Decoders',
];

function entryPoint(all: PublicExport[], entry: string): string {
  const own = all.filter((item) => item.entry === entry);
  const lines = [...new Set(own.map((item) => item.module))].map((module) => {
    const names = own
      .filter((item) => item.module === module)
      .map(({ name, isType }) => (isType ? `type ${name}` : name));
    return `export { ${names.join(', ')} } from './${entry ? module.slice(entry.length + 1) : module}';`;
  });
  const header = `/** @module allele${entry && `/${entry}`} */\n\n// ${notice}`;
  return `${header}\n${lines.join('\n') || 'export {};'}\n`;
}

function catalogue(all: PublicExport[]): string {
  const sections = listed.map((category) => {
    const rows = all
      .filter((item) => item.category === category && !item.isType)
      .map(({ name, summary }) => {
        const text = summary.replace(/\{@link ([\w.]+)\}/g, '`$1`').replaceAll('|', '\\|');
        return `| \`${name}\` | ${text} |`;
      });
    return `## ${category}\n\n| Name | What it is |\n| --- | --- |\n${rows.join('\n')}\n`;
  });
  const intro = 'The parts of the root entry by role. The API reference has options and examples.';
  return `# Catalogue\n\n<!-- ${notice} -->\n\n${intro}\n\n${sections.join('\n')}`;
}

const all = publicExports();
const taken = new Map<string, string>();
for (const { name, module } of all) {
  if (taken.has(name)) throw new Error(`${name} is public in ${taken.get(name)} and ${module}`);
  taken.set(name, module);
}

const files = [
  ['src/index.ts', entryPoint(all, '')],
  ...subpaths.map((entry) => [`src/${entry}/index.ts`, entryPoint(all, entry)]),
  ['docs/catalogue.md', catalogue(all)],
];
for (const [path, text] of files) {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
  if (process.argv.includes('--check')) throw new Error(`${path} is stale: npm run generate`);
  writeFileSync(path, text);
}
