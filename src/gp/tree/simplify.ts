import { isConstantOf, type Language, type Primitive } from './language';
import type { Reduct } from './standard-functions';
import { asTree, type Nodes, type Tree, type TreeNode } from './tree';

/** Where an argument lies among the nodes written so far, which run backwards. */
type Span = readonly [from: number, to: number];

function areTwins(nodes: Nodes, [from, to]: Span, [other, end]: Span): boolean {
  if (to - from !== end - other) return false;
  for (let i = 0; i < to - from; i++) if (nodes[from + i] !== nodes[other + i]) return false;
  return true;
}

function reductOf(
  language: Language,
  call: Primitive,
  nodes: Nodes,
  spans: readonly Span[],
): Reduct | undefined {
  const roots = spans.map(([, to]) => nodes[to - 1]);
  if (roots.every((root) => typeof root !== 'string')) {
    const value = call.apply?.(...roots);
    return isConstantOf(language, call.returns, value) ? (value as Reduct) : undefined;
  }
  const { given, twins } = call.identities ?? {};
  const known = given?.find(([position, constant]) => roots[position] === constant);
  if (known) return known[2];
  const last = spans.length - 1;
  return twins !== undefined && areTwins(nodes, spans[last - 1], spans[last]) ? twins : undefined;
}

/** Works out calls on constants and applies the functions' identities, from the leaves up. */
export function simplifyTree(language: Language, tree: Nodes): Tree {
  const nodes: TreeNode[] = [];
  const starts: number[] = [];
  for (let at = tree.length - 1; at >= 0; at--) {
    const node = tree[at];
    const call = language.named.get(node);
    let start = nodes.length;
    if (!call?.takes.length) {
      starts.push(start);
      nodes.push(node);
      continue;
    }
    const spans = call.takes.map((): Span => {
      const end = start;
      return [(start = starts.pop() as number), end];
    });
    starts.push(start);
    const reduct = reductOf(language, call, nodes, spans);
    if (typeof reduct === 'object') {
      const [from, to] = spans[reduct.argument];
      nodes.length = to;
      nodes.splice(start, from - start);
    } else if (reduct !== undefined) nodes.splice(start, Infinity, reduct);
    else if (call.identities?.undoesItself && nodes.at(-1) === node) nodes.pop();
    else nodes.push(node);
  }
  return asTree(nodes.reverse());
}
