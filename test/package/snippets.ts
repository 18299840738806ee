import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startRedis } from '../support/redis';
import { codeBlocks, compile, initialSettings, install, link, succeed } from './support';

/** The name of a file, and the code to put in it. */
export type Snippet = readonly [name: string, code: string];

const RUN_ALL = `console.log = () => {};
for (const file of process.argv.slice(2)) {
  await import('./' + file).then(
    () => process.stdout.write('ran ' + file + '\\n'),
    (error) => process.stdout.write('failed ' + file + ': ' + error + '\\n'),
  );
}`;

/** Every code block of the README, the manual and the doc comments under `root`. */
export function snippetsOf(root: string): Snippet[] {
  const filesIn = (folder: string, extension: string) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith(extension))
      .map((file) => `${folder}/${file}`);
  return ['README.md', ...filesIn('docs', '.md'), ...filesIn('src', '.ts')].flatMap((page) =>
    codeBlocks(join(root, page)).map(({ line, code }): Snippet => [
      `${page.replace(/\W/g, '-')}-${line}.mts`,
      code,
    ]),
  );
}

/** Makes a project with the package and its optional peers. */
export function snippetProject(folder: string, tarball: string) {
  link(install(folder, tarball), ['fast-check', 'piscina', 'bullmq', 'ioredis']);
  return folder;
}

export function compileAsInit(project: string, snippets: readonly Snippet[]) {
  compile(project, Object.fromEntries(snippets), { ...initialSettings(project), noEmit: true });
}

/** Compiles the snippets and runs them in turn. It gives the names of those that ran, and the failures. */
export async function runSnippets(project: string, snippets: readonly Snippet[]) {
  compile(project, Object.fromEntries(snippets), { skipLibCheck: true, types: ['node'] });
  const redis = await startRedis();
  try {
    const programs = snippets.map(([name]) => name.replace(/mts$/, 'mjs'));
    writeFileSync(join(project, 'run.mjs'), RUN_ALL);
    const output = succeed(project, 'node', ['run.mjs', ...programs], { REDIS_URL: redis.url });
    return { ran: output.match(/^ran .*/gm) ?? [], failed: output.match(/^failed .*/gm) ?? [] };
  } finally {
    await redis.remove();
  }
}
