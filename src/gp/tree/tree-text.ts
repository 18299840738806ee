/* Trees as nested calls, such as `add(x, 2)`. */
import { refuse, show } from '../../core/check';
import type { Language } from './language';
import { flawIn, foldTree } from './shape';
import { asTree, type Nodes, type Tree, type TreeNode } from './tree';

export const printTree = (language: Language, tree: Nodes): string =>
  foldTree<string>(language, tree, (node, parts) => {
    if (!language.named.get(node)?.apply) return Object.is(node, -0) ? '-0' : `${node}`;
    // Not `join`, which would copy the text of a deep tree once for each level.
    return `${node}(${parts.reduce((text, part) => (text ? `${text}, ${part}` : part), '')})`;
  });

function toNode(word: string): TreeNode {
  if (word === 'true' || word === 'false') return word === 'true';
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(word) ? Number(word) : word;
}

export function parseTree(language: Language, text: string): Tree {
  if (typeof text !== 'string') refuse('parse', 'the text', 'a string', text);
  const tokens = text.matchAll(/[(),]|[^\s(),]+|$/g);
  const nodes: TreeNode[] = [];
  const places: number[] = [];
  const fail = (place: number, problem: string): never => {
    throw new SyntaxError(`parse: at character ${place + 1} of ${show(text)}, ${problem}`);
  };
  // What is still to come, last first: punctuation, an `operand`, and the empty string for the end.
  const expected = ['', 'operand'];
  const word = (token: string): string =>
    token === 'operand' ? 'a value' : token ? `"${token}"` : 'the end';
  for (const { 0: token, index } of tokens) {
    const wanted = expected.pop() as string;
    if (wanted === 'operand' ? /^[(),]?$/.test(token) : token !== wanted)
      fail(index, `expected ${word(wanted)}, got ${token ? show(token) : 'the end'}`);
    if (wanted !== 'operand') continue;
    const node = toNode(token);
    const primitive = language.named.get(node);
    if (typeof node === 'string' && !primitive)
      fail(index, `${show(node)} is no function or variable`);
    nodes.push(node);
    places.push(index);
    if (!primitive?.apply) continue;
    expected.push(
      ')',
      ...primitive.takes.flatMap((_, k) => (k ? [',', 'operand'] : 'operand')),
      '(',
    );
  }
  const flaw = flawIn(language, nodes);
  return flaw ? fail(places[flaw.at], flaw.text) : asTree(nodes);
}
