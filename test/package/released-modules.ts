// Turns a release's declarations into modules that use today's package.
//
// A whole second copy of the types would differ from today's wherever a type goes by its identity, and
// one change would be reported by all that refer to it. So each public declaration is renamed, and its
// name is imported from today's package. `OldResult` then holds today's `Checkpoint`, as a user's
// program does, and `Checkpoint` has checks of its own.
import { readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join, posix, relative } from 'node:path';
import ts from 'typescript';
import { checksOf, type Check } from './type-checks';

/** The released declarations of one source file, and the checks of those that are public. */
export interface ReleasedModule {
  readonly path: string;
  readonly declarations: string;
  readonly checks: readonly Check[];
}

interface Export {
  readonly name: string;
  readonly entry: string;
  readonly path: string;
}

const parse = (text: string) =>
  ts.createSourceFile('module.d.ts', text, ts.ScriptTarget.Latest, true);

/** Each entry of the package, with its source's path within `src`. */
function entriesOf(root: string) {
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  return Object.keys(exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => ({
      entry: posix.join('allele', subpath),
      index: posix.join(subpath, 'index.ts'),
    }));
}

/** The declarations of each source file that the entries reach, by its path within `src`. */
function emitDeclarations(root: string, indexes: readonly string[]) {
  symlinkSync(realpathSync('node_modules'), join(root, 'node_modules'));
  const src = join(root, 'src');
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const only = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const files = new Map<string, string>();
  ts.createProgram(
    indexes.map((index) => join(src, index)),
    { ...options, ...only, removeComments: true },
  ).emit(undefined, (file, text) =>
    files.set(relative(src, file).replace(/\.d\.ts$/, '.ts'), text),
  );
  return files;
}

function exportsOf(entry: string, index: string, text: string): Export[] {
  return parse(text).statements.flatMap((statement) => {
    const { exportClause, moduleSpecifier } = statement as ts.ExportDeclaration;
    const path = posix.join(index, '..', `${(moduleSpecifier as ts.StringLiteral).text}.ts`);
    return (exportClause as ts.NamedExports).elements.map(({ name }) => ({
      name: name.text,
      entry,
      path,
    }));
  });
}

function rebind(path: string, text: string, exported: readonly Export[]): ReleasedModule {
  const declared = parse(text)
    .statements.flatMap((node): readonly ts.NamedDeclaration[] =>
      ts.isVariableStatement(node)
        ? node.declarationList.declarations
        : [node as ts.DeclarationStatement],
    )
    .filter((node) => exported.some(({ name }) => name === node.name?.getText()));
  const renamed = declared
    .map(({ name }) => name!.getStart())
    .reduceRight((all, at) => `${all.slice(0, at)}Old${all.slice(at)}`, text);
  const checks = exported.flatMap(({ name, entry }) => [
    { name: `${name}: exported`, code: `import { ${name} } from '${entry}'; export { ${name} }` },
    ...checksOf(
      name,
      declared.filter((node) => node.name!.getText() === name),
    ),
  ]);
  return { path, declarations: renamed, checks };
}

/** The modules of the release whose files are in `root`. */
export function releasedModules(root: string): ReleasedModule[] {
  const entries = entriesOf(root);
  const files = emitDeclarations(
    root,
    entries.map(({ index }) => index),
  );
  const exported = entries.flatMap(({ entry, index }) =>
    exportsOf(entry, index, files.get(index)!),
  );
  return [...files].map(([path, text]) =>
    rebind(
      path,
      text,
      exported.filter((each) => each.path === path),
    ),
  );
}
