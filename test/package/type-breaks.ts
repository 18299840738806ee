import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import type { ReleasedModule } from './released-modules';
import { PRELUDE } from './type-checks';

/** With the two settings by which `tsc --init` makes types differ more than `strict` does. */
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts', 'lib.dom.d.ts'],
  types: ['node'],
};

/** An error for a destructured parameter, which is allowed in a declaration file. */
const UNUSED_RENAMING = 2842;

/** A check's number is that of its line, since the checks come before the declarations. */
const textOf = ({ checks, declarations }: ReleasedModule) =>
  [...checks.map(({ code }) => `${code};`), declarations].join('\n');

function write(folder: string, modules: readonly ReleasedModule[]) {
  for (const module of modules) {
    const file = join(folder, module.path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, textOf(module));
  }
  writeFileSync(join(folder, 'prelude.ts'), PRELUDE);
}

/** The compiler's message for each check that fails, and for any error in the declarations. */
function breaksIn(module: ReleasedModule, diagnostics: readonly ts.Diagnostic[]) {
  return diagnostics
    .filter(({ code }) => code !== UNUSED_RENAMING)
    .map(({ file, start, messageText }) => {
      const { line } = file!.getLineAndCharacterOfPosition(start!);
      const name = module.checks[line]?.name ?? `${module.path}: declarations`;
      return [name, ts.flattenDiagnosticMessageText(messageText, '\n')];
    });
}

/**
 * Compiles a release's modules in a folder from which the package can be imported, and gives the
 * checks that fail. `edit` may change the text of the package's declarations.
 */
export function typeBreaks(
  folder: string,
  modules: readonly ReleasedModule[],
  edit = (text: string) => text,
): Record<string, string> {
  write(folder, modules);
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (file) => {
    const text = ts.sys.readFile(file);
    return text && /allele\/dist\/.*\.d\.ts$/.test(file) ? edit(text) : text;
  };
  const checked = modules.filter(({ checks }) => checks.length > 0);
  const roots = ['prelude.ts', ...checked.map(({ path }) => path)];
  const program = ts.createProgram(
    roots.map((path) => join(folder, path)),
    OPTIONS,
    host,
  );
  const malformed = [...program.getOptionsDiagnostics(), ...program.getSyntacticDiagnostics()];
  if (malformed.length > 0) throw new Error(ts.formatDiagnostics(malformed, host));
  return Object.fromEntries(
    modules.flatMap((module) => {
      const file = program.getSourceFile(join(folder, module.path));
      return file ? breaksIn(module, program.getSemanticDiagnostics(file)) : [];
    }),
  );
}
