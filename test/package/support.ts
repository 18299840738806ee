import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';

/** Runs a program and gives its output. A failure throws with all that it printed. */
export function succeed(cwd: string, program: string, args: string[], env = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, ...env },
    maxBuffer: 2 ** 28,
    timeout: 500_000,
  });
  if (status !== 0)
    throw new Error(`${program} ${args.join(' ')}\n${error ?? ''}${stdout}${stderr}`);
  return stdout;
}

/** As `succeed`, but other programs may run meanwhile. */
export function succeedAsync(cwd: string, program: string, args: string[]) {
  return new Promise<string>((resolve, reject) => {
    execFile(program, args, { cwd, maxBuffer: 2 ** 28, timeout: 500_000 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}${stdout}`)) : resolve(stdout),
    );
  });
}

export const tool = (name: string) => resolve('node_modules/.bin', name);

/** Makes an empty project, and installs the package into it from a tarball or a URL. */
export function install(folder: string, source: string) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  succeed(folder, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source]);
  return folder;
}

/** Lets a project use Node's types, and some packages that this repository has installed. */
export function link(project: string, names: readonly string[]) {
  mkdirSync(join(project, 'node_modules/@types'));
  for (const name of [...names, '@types/node']) {
    symlinkSync(realpathSync(`node_modules/${name}`), join(project, 'node_modules', name));
  }
}

/** Writes TypeScript files into a project, and compiles them there as a strict user would. */
export function compile(project: string, files: Record<string, string>, compilerOptions = {}) {
  for (const name in files) writeFileSync(join(project, name), files[name]);
  const config = {
    compilerOptions: { strict: true, module: 'nodenext', target: 'es2022', ...compilerOptions },
    files: Object.keys(files),
  };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config));
  succeed(project, tool('tsc'), []);
}

/** The settings that `tsc --init` writes, in a project. */
export function initialSettings(project: string) {
  rmSync(join(project, 'tsconfig.json'), { force: true });
  succeed(project, tool('tsc'), ['--init']);
  return ts.readConfigFile(join(project, 'tsconfig.json'), ts.sys.readFile).config.compilerOptions;
}

/** The fenced blocks of code in a Markdown page, or in a source file's doc comments. */
export function codeBlocks(path: string) {
  const text = readFileSync(path, 'utf8');
  const page = path.endsWith('.md') ? text : text.replace(/^ *\* ?/gm, '');
  return [...page.matchAll(/^ *```(?:ts|typescript|js|javascript)\n([^]*?)^ *```/gm)].map(
    (match) => ({
      line: page.slice(0, match.index).split('\n').length,
      code: match[1],
    }),
  );
}
