// npm run bench                      every benchmark, one after another
// npm run bench -- engine            one of them
// npm run bench -- tsp --peer PATH   one, with its options
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const names = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith('.ts') && file !== 'main.ts')
  .map((file) => file.slice(0, -3));
const [name, ...args] = process.argv.slice(2);

if (names.includes(name)) {
  console.log(`\n== ${name} (Node ${process.version}, ${cpus().length} x ${cpus()[0].model})`);
  await (await import(`./${name}.ts`)).default(args);
} else if (name === undefined || name === '--peer') {
  // A process each, so that one benchmark's compiled code and heap cannot affect the next.
  for (const each of names) {
    const options = each === 'tsp' ? process.argv.slice(2) : [];
    const command = [...process.execArgv, fileURLToPath(import.meta.url), each, ...options];
    if (spawnSync(process.execPath, command, { stdio: 'inherit' }).status) process.exitCode = 1;
  }
} else {
  console.error(`bench: the name must be one of ${names.join(', ')}, got ${name}`);
  process.exitCode = 1;
}
