import { real } from '../../representation/real';
import { tabulate } from '../../util/arrays';
import { standardFunctions } from '../tree/standard-functions';
import { trees, type TreeRepresentation } from '../trees';

export const UNARY = ['square', 'sqrt', 'exp', 'log', 'sin', 'cos', 'tanh'] as const;
export const BINARY = ['add', 'subtract', 'multiply', 'divide', 'power'] as const;
export type Operation = (typeof UNARY)[number] | (typeof BINARY)[number];

export type FormulaSpace = TreeRepresentation<Readonly<Record<string, number>>, number>;

/** Inside a tree the columns are always `x0`, `x1` and so on, so no name of the user's can clash with a function's. */
export const variableAt = (column: number): string => `x${column}`;
export const columnOf = (variable: string): number => +variable.slice(1);

export const formulaSpace = (columns: number, maxSize: number): FormulaSpace =>
  trees({
    returns: 'number',
    variables: Object.fromEntries(tabulate(columns, (k) => [variableAt(k), 'number' as const])),
    functions: standardFunctions(...BINARY, ...UNARY),
    constants: { number: real({ min: -2, max: 2 }) },
    maxDepth: maxSize,
    maxSize,
  });
