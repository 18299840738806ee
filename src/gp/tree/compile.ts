import { refuse } from '../../core/check';
import { pick } from '../../util/arrays';
import type { Language, Primitive } from './language';
import { checkTree } from './shape';
import type { Nodes } from './tree';

export type Inputs = Readonly<Record<string, unknown>>;
type Apply = NonNullable<Primitive['apply']>;

/** A tree as a list of calls on numbered cells, each after the calls that it needs. */
interface Program {
  /** The constants are filled in. */
  readonly cells: unknown[];
  readonly variables: readonly { readonly name: string; readonly cell: number }[];
  readonly calls: readonly Apply[];
  /** For each call: the number of its arguments, their cells, and the cell of its result. */
  readonly operands: readonly number[];
  readonly result: number;
}

function programOf(language: Language, tree: Nodes): Program {
  const cells: unknown[] = [undefined];
  const variables = new Map<string, number>();
  const calls: Apply[] = [];
  const operands: number[] = [];
  const stack: number[] = [];
  for (let at = tree.length - 1; at >= 0; at--) {
    const node = tree[at];
    const primitive = typeof node === 'string' ? language.named.get(node) : undefined;
    let cell = primitive && !primitive.apply ? variables.get(primitive.name) : undefined;
    if (cell === undefined) {
      cell = cells.push(node) - 1;
      if (primitive?.apply) {
        calls.push(primitive.apply);
        operands.push(primitive.takes.length);
        for (let k = 0; k < primitive.takes.length; k++) operands.push(stack.pop() as number);
        operands.push(cell);
      } else if (primitive) variables.set(primitive.name, cell);
    }
    stack.push(cell);
  }
  const used = Array.from(variables, ([name, cell]) => ({ name, cell }));
  return { cells, variables: used, calls, operands, result: stack[0] };
}

function runCalls({ cells, calls, operands }: Program): void {
  for (let i = 0, at = 0; i < calls.length; i++) {
    const apply = calls[i];
    const count = operands[at++];
    let value: unknown;
    if (count === 2) value = apply(cells[operands[at]], cells[operands[at + 1]]);
    else if (count === 1) value = apply(cells[operands[at]]);
    else if (count === 3)
      value = apply(cells[operands[at]], cells[operands[at + 1]], cells[operands[at + 2]]);
    else value = apply(...pick(cells, operands.slice(at, at + count)));
    at += count;
    cells[operands[at++]] = value;
  }
}

/** A function that computes the tree, with no recursion and no generated code. */
export function compileTree(
  caller: string,
  language: Language,
  tree: Nodes,
): (inputs: Inputs) => unknown {
  checkTree(caller, language, tree);
  const program = programOf(language, tree);
  const { cells, variables, result } = program;
  return (inputs) => {
    for (let i = 0; i < variables.length; i++) {
      const { name, cell } = variables[i];
      cells[cell] = inputs?.[name];
      if (cells[cell] === undefined) refuse(caller, 'the inputs', `an object with ${name}`, inputs);
    }
    runCalls(program);
    return cells[result];
  };
}
