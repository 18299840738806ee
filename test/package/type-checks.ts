// Writes, from a released declaration, the uses that a program could have made of it. In that code
// `X` is today's export, and `OldX` is the released declaration.
import ts from 'typescript';

/** One line of code that must compile. */
export interface Check {
  readonly name: string;
  readonly code: string;
}

type Generic = { readonly typeParameters?: readonly ts.TypeParameterDeclaration[] };

/**
 * Assignment does not notice that an optional field is gone, though a literal that has it is refused.
 * `Lost` gives the paths of such fields, three levels deep.
 */
export const PRELUDE = `
type Paths<T, Depth extends 0[] = []> = Depth['length'] extends 3 ? never
  : 0 extends 1 & T ? never
  : T extends string | number | boolean | ArrayBufferView | ((...args: never) => unknown) ? never
  : T extends readonly (infer Element)[] ? Paths<Element, [...Depth, 0]>
  : { [K in keyof T & string]-?: K | \`\${K}.\${Paths<T[K], [...Depth, 0]>}\` }[keyof T & string];
type Lost<Old, New> = Exclude<Paths<Old>, Paths<New>>;
`;

const printer = ts.createPrinter({ removeComments: true });
const text = (node: ts.Node) =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/\n\s*/g, ' ');
const angled = (items: readonly string[]) => (items.length ? `<${items.join(', ')}>` : '');
const fits = (from: string, to: string) => `(value: ${from}): ${to} => value`;

/** The ways to use a generic declaration: with all its type arguments, or with only the required. */
function generics({ typeParameters = [] }: Generic) {
  const required = typeParameters.filter((parameter) => !parameter.default);
  const optional = typeParameters.filter((parameter) => parameter.default);
  const names = (list: typeof typeParameters) => angled(list.map(({ name }) => name.text));
  const defaults = optional.map((each) => `type ${each.name.text} = ${text(each.default!)};`);
  return {
    all: names(typeParameters),
    required: names(required),
    wild: angled(typeParameters.map(() => 'any')),
    hasDefaults: optional.length > 0,
    forAll: (code: string) => `${angled(typeParameters.map(text))}() => ${code}`,
    atDefaults: (code: string) =>
      `${angled(required.map(text))}() => { ${defaults.join(' ')} return ${code}; }`,
  };
}

/** A function with the released signature that passes its arguments on to `callee`. */
function wrapper({ parameters, type }: ts.SignatureDeclaration, callee: string) {
  const names = parameters.map(({ dotDotDotToken }, i) => `${dotDotDotToken ? '...' : ''}p${i}`);
  const typed = parameters.map(
    (p, i) => `${names[i]}${p.questionToken ? '?' : ''}: ${text(p.type!)}`,
  );
  return `(${typed.join(', ')}): ${text(type!)} => ${callee}(${names.join(', ')})`;
}

function functionChecks(name: string, overloads: readonly ts.FunctionDeclaration[]): Check[] {
  const [old, now] = [`typeof Old${name}`, `typeof ${name}`];
  const calls = overloads.flatMap((overload, i) => {
    const { all, required, hasDefaults, forAll, atDefaults } = generics(overload);
    const call = overloads.length > 1 ? `${name}: call ${i + 1}` : `${name}: call`;
    return [
      { name: call, code: forAll(wrapper(overload, name)) },
      all && { name: `${call} with type arguments`, code: forAll(wrapper(overload, name + all)) },
      hasDefaults && {
        name: `${call} at the defaults`,
        code: atDefaults(wrapper(overload, name + required)),
      },
    ].filter((check) => !!check);
  });
  const parameters = [`Parameters<${old}>`, `Parameters<${now}>`] as const;
  const lost = overloads
    .at(-1)!
    .parameters.map((_, i) => `Lost<${parameters.map((list) => `${list}[${i}]`)}>`);
  return [
    { name: `${name}: as a value`, code: fits(now, old) },
    { name: `${name}: Parameters`, code: fits(...parameters) },
    { name: `${name}: ReturnType`, code: fits(`ReturnType<${now}>`, `ReturnType<${old}>`) },
    {
      name: `${name}: fields`,
      code: fits([...lost, `Lost<ReturnType<${old}>, ReturnType<${now}>>`].join(' | '), 'never'),
    },
    ...calls,
  ];
}

/** Each field has checks of its own, so that an exception for one leaves the others tested. */
function memberChecks(name: string, declaration: ts.InterfaceDeclaration): Check[] {
  const { all, forAll } = generics(declaration);
  const [old, now] = [`Old${name}${all}`, name + all];
  const bases = (declaration.heritageClauses?.[0].types ?? []).map((base) => ({
    name: `${name}: read as ${text(base.expression)}`,
    code: forAll(fits(now, text(base))),
  }));
  const members = declaration.members.flatMap((member) => {
    if (!member.name) return [{ name: `${name}: read`, code: forAll(fits(now, old)) }];
    const field = text(member.name);
    const key = ts.isIdentifier(member.name)
      ? `'${field}'`
      : field.replace(/^\[(.*)\]$/, 'typeof $1');
    const checks = [
      { name: `${name}.${field}: read`, code: forAll(fits(`${now}[${key}]`, `${old}[${key}]`)) },
    ];
    if (!member.questionToken) {
      checks.push({
        name: `${name}.${field}: required`,
        code: forAll(fits(now, `Record<${key}, unknown>`)),
      });
    }
    // Assignment lets a method's parameters narrow, but a call does not.
    if (ts.isMethodSignature(member)) {
      const call = generics(member).forAll(wrapper(member, `value[${key}]!`));
      checks.push({ name: `${name}.${field}: call`, code: forAll(`(value: ${now}) => ${call}`) });
    }
    return checks;
  });
  return [...bases, ...members];
}

function typeChecks(
  name: string,
  declaration: ts.InterfaceDeclaration | ts.TypeAliasDeclaration,
): Check[] {
  const { all, required, wild, hasDefaults, forAll, atDefaults } = generics(declaration);
  const [old, now] = [`Old${name}${all}`, name + all];
  const checks = [
    { name: `${name}: written`, code: forAll(fits(old, now)) },
    { name: `${name}: fields`, code: fits(`Lost<Old${name}${wild}, ${name}${wild}>`, 'never') },
  ];
  if (hasDefaults) {
    const both = `[${fits(name + required, now)}, ${fits(now, name + required)}]`;
    checks.push({ name: `${name}: defaults`, code: atDefaults(both) });
  }
  if (ts.isTypeAliasDeclaration(declaration)) {
    return [...checks, { name: `${name}: read`, code: forAll(fits(now, old)) }];
  }
  const extended = `{ interface Own extends ${now} {} }`;
  return [
    ...checks,
    { name: `${name}: extended`, code: forAll(extended) },
    ...memberChecks(name, declaration),
  ];
}

/** The checks of one export, from its declaration or its overloads. */
export function checksOf(name: string, declarations: readonly ts.Node[]): Check[] {
  const [first] = declarations;
  if (declarations.every(ts.isFunctionDeclaration)) return functionChecks(name, declarations);
  if (declarations.length === 1) {
    if (ts.isInterfaceDeclaration(first) || ts.isTypeAliasDeclaration(first))
      return typeChecks(name, first);
    if (ts.isVariableDeclaration(first)) {
      return [{ name: `${name}: as a value`, code: fits(`typeof ${name}`, `typeof Old${name}`) }];
    }
  }
  throw new Error(`There are no checks for a declaration like that of ${name}`);
}
