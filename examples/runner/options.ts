import { parseArgs } from 'node:util';
import { parseNumber, quote, unmetRule, type Bounds } from '../shared/input-error';
import { readInput } from './files';

/** A command-line option whose value has type `T`. */
export interface Option<T> {
  readonly help: string;
  /** Stands for the value in the help text. An option without one is a flag. */
  readonly placeholder?: string;
  readonly default: T;
  readonly parse: (text: string, flag: string) => T;
}

/** Options by name: the key `maxWeight` is typed as `--max-weight`. */
export type Options = Readonly<Record<string, Option<unknown>>>;

export type Values<O extends Options> = { readonly [K in keyof O]: O[K]['default'] };

interface NumericOption {
  (help: string, rules: Bounds & { default: number }): Option<number>;
  (help: string, rules?: Bounds): Option<number | undefined>;
}

function refuse(flag: string, rule: string, text: string): never {
  throw new Error(`${flag} must be ${rule}, got ${quote(text)}`);
}

const numeric = (whole: boolean): NumericOption =>
  ((help: string, rules: Bounds & { default?: number } = {}): Option<number | undefined> => ({
    help,
    placeholder: whole ? 'N' : 'X',
    default: rules.default,
    parse(text, flag) {
      const value = parseNumber(text);
      const rule = unmetRule(value, whole, rules);
      return rule ? refuse(flag, rule, text) : value;
    },
  })) as NumericOption;

export const integerOption = numeric(true);
export const numberOption = numeric(false);

export function choiceOption<const T extends string>(
  help: string,
  choices: readonly T[],
  rules: { default: NoInfer<T> },
): Option<T>;
export function choiceOption<const T extends string>(
  help: string,
  choices: readonly T[],
): Option<T | undefined>;
export function choiceOption(
  help: string,
  choices: readonly string[],
  rules?: { default: string },
): Option<string | undefined> {
  const list = choices.join(', ');
  return {
    help: `${help}: ${list}`,
    placeholder: 'NAME',
    default: rules?.default,
    parse: (text, flag) =>
      choices.find((choice) => choice.toLowerCase() === text.toLowerCase()) ??
      refuse(flag, `one of ${list}`, text),
  };
}

export function flagOption(help: string): Option<boolean> {
  return { help, default: false, parse: () => true };
}

export function textOption(help: string, placeholder = 'TEXT'): Option<string | undefined> {
  return { help, placeholder, default: undefined, parse: (text) => text };
}

/** A second input file. The option's value is the file's bytes. */
export function fileOption(help: string): Option<Uint8Array | undefined> {
  return { help, placeholder: 'FILE', default: undefined, parse: (path) => readInput(path) };
}

export const seedOption = integerOption('The same seed gives the same run', { default: 1 });

const flagOf = (key: string): string => key.replace(/[A-Z]/g, (c) => `-${c.toLowerCase()}`);

/** Every option's default, or its value in `given`. */
export function withDefaults<O extends Options>(
  options: O | undefined,
  given: Partial<Values<O>> = {},
): Values<O> {
  const entries = Object.entries(options ?? {});
  return Object.fromEntries(
    entries.map(([key, option]) => [key, given[key] ?? option.default]),
  ) as Values<O>;
}

/** Reads a command line of options and at most one file. */
export function parseCommandLine<O extends Options>(
  args: readonly string[],
  options: O,
): { values: Values<O>; file: string | undefined } {
  const keys = new Map(Object.keys(options).map((key) => [flagOf(key), key]));
  const types = [...keys].map(([flag, key]) => {
    return [flag, { type: options[key].placeholder ? 'string' : 'boolean' }] as const;
  });
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options: Object.fromEntries(types),
    // Strict parsing refuses negative numbers, and words its errors for programmers.
    strict: false,
    tokens: true,
  });
  const values: Record<string, unknown> = withDefaults(options);
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { rawName: flag, value = '' } = token;
    const key = keys.get(token.name);
    if (!key) throw new Error(`unknown option ${flag}; --help lists the options`);
    const { placeholder, parse } = options[key];
    if (placeholder && (!value || value.startsWith('--'))) throw new Error(`${flag} needs a value`);
    if (!placeholder && value) throw new Error(`${flag} takes no value`);
    values[key] = parse(value, flag);
  }
  if (positionals.length > 1) {
    throw new Error(`expected one file, got ${positionals.map(quote).join(' and ')}`);
  }
  return { values: values as Values<O>, file: positionals.at(0) };
}

export const asksForHelp = (args: readonly string[]): boolean =>
  args.includes('--help') || args.includes('-h');

/** The lines of a help text that list the options. */
export function describeOptions(options: Options): string[] {
  const rows = Object.entries(options).map(([key, option]) => [
    `--${flagOf(key)} ${option.placeholder ?? ''}`,
    option.placeholder && option.default !== undefined
      ? `${option.help} (default: ${option.default})`
      : option.help,
  ]);
  const width = Math.max(...rows.map(([flag]) => flag.length));
  return rows.map(([flag, help]) => `  ${flag.padEnd(width)}  ${help}`);
}
