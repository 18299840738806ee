import type { Representation } from '../core/representation';
import { languageOf } from '../gp/tree/language';
import { checkTree, shapeOf, type Shape } from '../gp/tree/shape';
import type { Tree, TreeNode } from '../gp/tree/tree';
import {
  CHARACTER_WIDTH,
  clip,
  dots,
  FAINT,
  INK,
  label,
  picture,
  PRIMARY,
  resolveFrame,
  stroke,
  through,
  topOf,
  type Pixel,
  type PlotOptions,
} from './picture';

const MARGIN = 24;
const LEVEL = 52;
const LONGEST_LABEL = 110;
/** A tree that needs more than this is drawn as dots, unless it is given a size. */
const [WIDEST, TALLEST] = [4000, 2000];

const textOf = (node: TreeNode): string =>
  clip(typeof node === 'number' ? `${+node.toPrecision(4)}` : `${node}`, LONGEST_LABEL);

/** The middle of each node from the left, and the whole width. Each subtree has a strip of its own. */
function layOut({ ends }: Shape, texts: readonly string[]): { middles: number[]; needed: number } {
  const [widths, below] = [texts.map(() => 0), texts.map(() => 0)];
  for (let at = texts.length - 1; at >= 0; at--) {
    for (let child = at + 1; child < ends[at]; child = ends[child]) below[at] += widths[child];
    widths[at] = Math.max(below[at], texts[at].length * CHARACTER_WIDTH + 14);
  }
  const middles = texts.map(() => widths[0] / 2);
  middles.forEach((middle, at) => {
    let left = middle - below[at] / 2;
    for (let child = at + 1; child < ends[at]; left += widths[child], child = ends[child])
      middles[child] = left + widths[child] / 2;
  });
  return { middles, needed: widths[0] };
}

/**
 * Draws a tree of genetic programming as an SVG string, with its root at the top. By default the picture is as
 * large as the tree needs. Where the names do not fit, nodes are dots.
 *
 * @example
 * ```ts
 * import { standardFunctions, trees } from 'allele/gp';
 * import { plotTree } from 'allele/plot';
 *
 * const representation = trees({
 *   returns: 'number',
 *   variables: { x: 'number' },
 *   functions: standardFunctions('add', 'sin'),
 * });
 * console.log(plotTree(representation, representation.parse('add(sin(x), 2)')));
 * ```
 * @category Plots
 */
export function plotTree(
  representation: Representation<Tree>,
  tree: Tree,
  options: PlotOptions = {},
): string {
  const language = languageOf('plotTree', representation);
  checkTree('plotTree', language, tree);
  const given = resolveFrame('plotTree', options, []);
  const shape = shapeOf(language, tree);
  const texts = tree.map(textOf);
  const { middles, needed } = layOut(shape, texts);
  const [top, levels] = [topOf(given) + MARGIN, shape.heights[0]];
  const { width = Math.max(360, Math.min(WIDEST, needed + 2 * MARGIN)) } = options;
  const { height = Math.max(180, Math.min(TALLEST, top + levels * LEVEL + MARGIN)) } = options;
  const across = Math.min(1, (width - 2 * MARGIN) / needed);
  const down = Math.min(LEVEL, (height - top - MARGIN) / levels);
  const places = middles.map((middle, at): Pixel => [
    width / 2 + (middle - needed / 2) * across,
    top + shape.depths[at] * down,
  ]);
  const isNamed = across > 0.8 && down >= 26;
  const gap = isNamed ? 10 : 0;
  let edges = '';
  places.forEach(([x, y], at) => {
    for (let child = at + 1; child < shape.ends[at]; child = shape.ends[child])
      edges += through([
        [x, y + gap],
        [places[child][0], places[child][1] - gap],
      ]);
  });
  const nodes = isNamed
    ? places.map(([x, y], at) =>
        label(x, y + 4, texts[at], 'middle', `fill="${shape.heights[at] ? INK : PRIMARY}"`),
      )
    : [dots(places, PRIMARY, 4)];
  return picture({ ...given, width, height }, 'A tree', [
    stroke(edges, FAINT, 1.2),
    nodes.join('\n'),
  ]);
}
