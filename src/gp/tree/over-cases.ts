/* Computes a tree for many cases at once, a node at a time. Numbers lie in typed arrays. */
import { refuse } from '../../core/check';
import { tabulate } from '../../util/arrays';
import { applyTo } from './column-kernels';
import type { Inputs } from './compile';
import type { Language, Primitive } from './language';
import { checkTree } from './shape';
import type { Nodes, TreeNode } from './tree';

type Column = Float64Array | unknown[];

/** A function, or a variable with its values. */
interface Meaning {
  readonly primitive: Primitive;
  readonly column: Column | undefined;
}

function readColumn(cases: readonly Inputs[], name: string, type: string): Column {
  const values = Array.from(cases, (inputs, i) => {
    const value = inputs?.[name];
    const isBasic = type === 'number' || type === 'boolean' || type === 'string';
    if (isBasic ? typeof value !== type : value === undefined)
      refuse('onCases', `cases[${i}].${name}`, `of type ${type}`, value);
    return value;
  });
  return type === 'number' ? Float64Array.from(values as number[]) : values;
}

/** The arguments lie in `stack` from `top` downwards. */
function callEach(
  { apply, takes }: Primitive,
  stack: readonly Column[],
  top: number,
  out: Column,
): void {
  const call = apply as (...values: unknown[]) => number;
  const columns = takes.map((_, k) => stack[top - k]);
  const [a, b, c] = columns;
  for (let i = 0; i < out.length; i++) {
    if (takes.length === 1) out[i] = call(a[i]);
    else if (takes.length === 2) out[i] = call(a[i], b[i]);
    else if (takes.length === 3) out[i] = call(a[i], b[i], c[i]);
    else out[i] = call(...argumentsAt(columns, i));
  }
}

const argumentsAt = (columns: readonly Column[], i: number): unknown[] =>
  columns.map((column) => column[i]);

export function overCases(
  language: Language,
  cases: readonly Inputs[],
): (tree: Nodes) => unknown[] {
  if (!Array.isArray(cases)) refuse('onCases', 'the cases', 'an array of inputs', cases);
  const { named, typeNames } = language;
  const { length } = cases;
  const meanings = new Map<TreeNode, Meaning>();
  for (const [node, primitive] of named) {
    const { apply, name, returns } = primitive;
    meanings.set(node, {
      primitive,
      column: apply ? undefined : readColumn(cases, name, typeNames[returns]),
    });
  }
  /** For each height of the stack, a column for numbers and one for anything else. A result takes its last argument's height. */
  const [numbers, others]: [Float64Array[], unknown[][]] = [[], []];
  const numberType = typeNames.indexOf('number');
  const stack: Column[] = [];
  /** The type at each height, or -1 where a constant's is still open. */
  const types: number[] = [];
  const columnAt = (height: number, isNumber: boolean): Column =>
    isNumber
      ? (numbers[height] ??= new Float64Array(length))
      : (others[height] ??= tabulate<unknown>(length, () => undefined));

  function pushConstant(value: number | boolean, top: number): void {
    if (typeof value === 'number') {
      const out = (stack[top] = numbers[top] ??= new Float64Array(length));
      for (let i = 0; i < length; i++) out[i] = value;
    } else stack[top] = (columnAt(top, false) as unknown[]).fill(value);
    types[top] = typeof value === 'number' ? numberType : -1;
  }

  /** Leaves the result at the bottom of the stack. It runs the full check of the tree only on a doubt. */
  function compute(tree: Nodes): void {
    let isChecked = false;
    function doubt(): void {
      if (!isChecked) checkTree('onCases', language, tree);
      isChecked = true;
    }
    if (!Array.isArray(tree)) doubt();
    let top = -1;
    for (let at = tree.length - 1; at >= 0; at--) {
      const node = tree[at];
      if (typeof node !== 'string') {
        pushConstant(node, ++top);
        continue;
      }
      const meaning = meanings.get(node);
      if (!meaning) doubt();
      const { primitive, column } = meaning as Meaning;
      const { takes, returns, kernel } = primitive;
      for (let k = 0; k < takes.length; k++) if (k > top || types[top - k] !== takes[k]) doubt();
      const height = top + 1 - takes.length;
      const out = column ?? columnAt(height, returns === numberType);
      if (kernel)
        applyTo(
          kernel,
          stack[top] as Float64Array,
          stack[height] as Float64Array,
          out as Float64Array,
        );
      else if (!column) callEach(primitive, stack, top, out);
      stack[(top = height)] = out;
      types[top] = returns;
    }
    if (top !== 0 || types[0] !== 0) doubt();
  }

  return (tree) => {
    compute(tree);
    const values: unknown[] = [];
    for (let i = 0; i < length; i++) values.push(stack[0][i]);
    return values;
  };
}
