import { execFile } from 'node:child_process';
import { cpSync } from 'node:fs';
import { promisify } from 'node:util';
import { createProject } from './project';

/** A project with the programs of `test/engine/programs`, each of which prints JSON. */
export function createPrograms() {
  const project = createProject();
  cpSync('test/engine/programs', project.folder, { recursive: true });
  project.write('package.json', '{ "type": "module" }');
  async function run(megabytes: number, ...args: string[]) {
    const flags = ['--expose-gc', `--max-old-space-size=${megabytes}`];
    const options = { cwd: project.folder };
    const { stdout } = await promisify(execFile)(process.execPath, [...flags, ...args], options);
    return JSON.parse(stdout);
  }
  return { ...project, run };
}
