import type { Random } from '../../core/random';
import { indices } from '../../util/arrays';
import type { Nodes } from '../tree/tree';
import type { Draft } from './fitter';
import { sumOfTerms, termsOf, treesOf, type Model } from './model';
import { TermMoves } from './term-moves';

const hasConstants = (tree: Nodes): boolean => tree.some((node) => typeof node === 'number');

/** The same model, with all its constants open to tuning at once. */
const retuned = (parent: Model): Draft => ({
  parent,
  kept: indices(parent.terms.length).filter((i) => !hasConstants(parent.terms[i].tree)),
  fresh: treesOf(parent).filter(hasConstants),
});

/** A whole model as one tree, so that a factor or a function can apply to all of it. */
function collapsed(model: Model, random: Random): Nodes {
  const { terms, weights, intercept } = model;
  if (random.chance(0.3)) return sumOfTerms(treesOf(model));
  const parts = terms.map(({ tree }, i): Nodes =>
    i ? ['multiply', weights[i] / weights[0], ...tree] : tree,
  );
  return sumOfTerms(random.int(2) ? parts : [...parts, [intercept / weights[0]]]);
}

/** A child in which one term is changed, added, dropped or exchanged, or the whole is. `draw` gives donors. */
export function drawDraft(
  parent: Model,
  draw: () => Model,
  moves: TermMoves,
  random: Random,
): Draft {
  const all = indices(parent.terms.length);
  const split = (tree: Nodes): Nodes[] => termsOf(moves.language, tree);
  const termOf = ({ terms }: Model): Nodes =>
    terms.length ? random.pick(terms).tree : moves.small(random);
  const borrowed = (): Nodes => termOf(random.int(3) ? draw() : parent);
  const piece = (): Nodes =>
    random.chance(0.7) ? moves.small(random) : moves.partOf(borrowed(), random);
  const newTerm = (): Nodes => {
    const source = random.int(4);
    return source < 2
      ? piece()
      : source < 3
        ? borrowed()
        : moves.changed(borrowed(), piece, random);
  };
  const roll = random.float();
  if (!all.length || roll < 0.15) return { parent, kept: all, fresh: split(newTerm()) };
  const chosen = random.pick(all);
  const kept = all.filter((i) => i !== chosen);
  if (roll < 0.2) return { parent, kept, fresh: [] };
  if (roll < 0.3) return { parent, kept, fresh: split(newTerm()) };
  if (roll < 0.31) return retuned(parent);
  if (roll < 0.35) {
    const [join, factor] = [random.pick(['multiply', 'divide']), piece()];
    const trees: Nodes[] = parent.terms.map(({ tree }) => [join, ...tree, ...factor]);
    if (random.int(2)) trees.push([join, 1, ...factor]);
    return { kept: [], fresh: split(sumOfTerms(trees)) };
  }
  if (roll < 0.41 && all.length <= 4) {
    const whole = collapsed(parent, random);
    const tree = random.int(3)
      ? moves.joined(whole, piece(), random)
      : moves.wrapped(whole, random);
    return { kept: [], fresh: split(tree) };
  }
  const fresh = split(moves.changed(parent.terms[chosen].tree, piece, random));
  // Now and then a second term goes, since the changed one may do the work of both.
  const other = random.chance(0.15) ? random.pick(all) : chosen;
  return { parent, kept: kept.filter((i) => i !== other), fresh };
}

/** A child that differs by a variable or so, and whose constants are left as they are. */
export function drawPlainDraft(parent: Model, moves: TermMoves, random: Random): Draft {
  const all = indices(parent.terms.length);
  if (!all.length || random.chance(0.2)) {
    const variable = moves.variable(random);
    return {
      parent,
      kept: all,
      fresh: termsOf(moves.language, random.int(2) ? variable : moves.varied(variable, random)),
    };
  }
  const chosen = random.pick(all);
  const kept = all.filter((i) => i !== chosen);
  const { tree } = parent.terms[chosen];
  if (kept.length && random.chance(0.05)) {
    const other = random.pick(kept);
    const merged = [random.pick(['multiply', 'divide']), ...tree, ...parent.terms[other].tree];
    return { parent, kept: kept.filter((i) => i !== other), fresh: [merged] };
  }
  return { parent, kept, fresh: termsOf(moves.language, moves.varied(tree, random)) };
}
