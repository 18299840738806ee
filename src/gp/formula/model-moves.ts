/*
 * The changes that the search makes to a model. The weights and chances are tuned: they trade small changes to
 * one term, which often succeed, against the large ones that lead to another kind of formula.
 */
import { indices } from '../../util/arrays';
import type { Nodes } from '../tree/tree';
import type { Candidate } from './fitter';
import { sumOfTerms, termsOf, treesOf, type Model } from './model';
import { drawMove, moveAt, oneIn, toss, totalWeight, type MoveContext, type Moves } from './moves';
import {
  changed,
  drawSmallTree,
  drawSubtree,
  drawVariable,
  joined,
  SCALINGS,
  varied,
  wrapped,
} from './term-moves';

/** A parent, and the draw of the other members that may give it a term or a subtree. */
interface Variation {
  readonly parent: Model;
  readonly drawDonor: () => Model;
  readonly context: MoveContext;
}

/** One in so many borrowed terms is the parent's own, since a law often repeats a part of itself. */
const OWN_TERM_ODDS = 3;
/** The chance that a piece is new and not borrowed, which keeps up the supply of material. */
const NEW_PIECE_CHANCE = 0.7;
/** The chance that a second term goes when one is changed, since that one may do the work of both. */
const SECOND_DROP_CHANCE = 0.15;
/** A longer sum inside one term would have too many constants to tune. */
const MOST_NESTED_TERMS = 4;
/** The chance that a nested sum loses its weights, which an exact law often does without. */
const UNWEIGHTED_CHANCE = 0.3;
/** One in so many nested sums goes into a function. The others get a second operand. */
const WRAP_ODDS = 3;
/** The chance that a plain child has one more term, which is how the columns of a wide table get tried. */
const PLAIN_ADD_CHANCE = 0.2;
/** The chance that a plain child joins two terms, as a sum may be standing in for their product. */
const PLAIN_MERGE_CHANCE = 0.05;

const hasConstants = (tree: Nodes): boolean => tree.some((node) => typeof node === 'number');

/** The positions of a model's terms, but for one or two. */
export function allBut({ terms }: Model, dropped: number, other = dropped): number[] {
  const kept: number[] = [];
  for (let i = 0; i < terms.length; i++) if (i !== dropped && i !== other) kept.push(i);
  return kept;
}

function borrowTerm({ parent, drawDonor, context }: Variation): Nodes {
  const { terms } = oneIn(OWN_TERM_ODDS, context.random) ? parent : drawDonor();
  return terms.length ? context.random.pick(terms).tree : drawSmallTree(context);
}

function drawPiece(variation: Variation): Nodes {
  const { context } = variation;
  return context.random.chance(NEW_PIECE_CHANCE)
    ? drawSmallTree(context)
    : drawSubtree(borrowTerm(variation), context);
}

const borrowChangedTerm = (variation: Variation): Nodes =>
  changed(borrowTerm(variation), () => drawPiece(variation), variation.context);

const TERM_SOURCES: Moves<(variation: Variation) => Nodes> = [
  [2, drawPiece],
  [1, borrowTerm],
  [1, borrowChangedTerm],
];

function drawTerms(variation: Variation): Nodes[] {
  const { language, random } = variation.context;
  return termsOf(language, drawMove(TERM_SOURCES, random)(variation));
}

/** `chosen` is the position of a random term of the parent. */
type ModelMove = (variation: Variation, chosen: number) => Candidate;

const addTerm = (variation: Variation): Candidate => ({
  parent: variation.parent,
  kept: indices(variation.parent.terms.length),
  fresh: drawTerms(variation),
});

const dropTerm: ModelMove = ({ parent }, chosen) => ({
  parent,
  kept: allBut(parent, chosen),
  fresh: [],
});

const exchangeTerm: ModelMove = (variation, chosen) => ({
  parent: variation.parent,
  kept: allBut(variation.parent, chosen),
  fresh: drawTerms(variation),
});

/** The same model, with all its constants open to tuning at once. */
const retune: ModelMove = ({ parent }) => ({
  parent,
  kept: indices(parent.terms.length).filter((i) => !hasConstants(parent.terms[i].tree)),
  fresh: treesOf(parent).filter(hasConstants),
});

/** Multiplies or divides every term by one piece, and perhaps the intercept too. */
const scaleAllTerms: ModelMove = (variation) => {
  const { language, random } = variation.context;
  const [join, factor] = [random.pick(SCALINGS), drawPiece(variation)];
  const trees: Nodes[] = variation.parent.terms.map(({ tree }) => [join, ...tree, ...factor]);
  if (toss(random)) trees.push([join, 1, ...factor]);
  return { kept: [], fresh: termsOf(language, sumOfTerms(trees)) };
};

const changeTerm: ModelMove = (variation, chosen) => {
  const { parent, context } = variation;
  const { language, random } = context;
  const tree = changed(parent.terms[chosen].tree, () => drawPiece(variation), context);
  const other = random.chance(SECOND_DROP_CHANCE) ? random.int(parent.terms.length) : chosen;
  return { parent, kept: allBut(parent, chosen, other), fresh: termsOf(language, tree) };
};

function asOneTree(model: Model, { random }: MoveContext): Nodes {
  const { terms, weights, intercept } = model;
  if (random.chance(UNWEIGHTED_CHANCE)) return sumOfTerms(treesOf(model));
  const parts = terms.map(({ tree }, i): Nodes =>
    i ? ['multiply', weights[i] / weights[0], ...tree] : tree,
  );
  return sumOfTerms(toss(random) ? parts : [...parts, [intercept / weights[0]]]);
}

/** Applies a factor or a function to the whole sum. Of a long sum, one term is changed instead. */
const nestSum: ModelMove = (variation, chosen) => {
  const { parent, context } = variation;
  if (parent.terms.length > MOST_NESTED_TERMS) return changeTerm(variation, chosen);
  const whole = asOneTree(parent, context);
  const tree = oneIn(WRAP_ODDS, context.random)
    ? wrapped(whole, context)
    : joined(whole, drawPiece(variation), context);
  return { kept: [], fresh: termsOf(context.language, tree) };
};

const MODEL_MOVES: Moves<ModelMove> = [
  [15, addTerm],
  [5, dropTerm],
  [10, exchangeTerm],
  [1, retune],
  [4, scaleAllTerms],
  [6, nestSum],
  [59, changeTerm],
];

/** A child whose new constants are to be tuned. */
export function drawChild(parent: Model, drawDonor: () => Model, context: MoveContext): Candidate {
  const variation = { parent, drawDonor, context };
  const { random } = context;
  const move = moveAt(MODEL_MOVES, random.float() * totalWeight(MODEL_MOVES));
  const { length } = parent.terms;
  return !length || move === addTerm ? addTerm(variation) : move(variation, random.int(length));
}

function addVariable(parent: Model, context: MoveContext): Candidate {
  const variable = drawVariable(context);
  const tree = toss(context.random) ? variable : varied(variable, context);
  return { parent, kept: indices(parent.terms.length), fresh: termsOf(context.language, tree) };
}

function mergeTerms(parent: Model, chosen: number, { random }: MoveContext): Candidate {
  const { terms } = parent;
  const other = random.pick(allBut(parent, chosen));
  const merged = [random.pick(SCALINGS), ...terms[chosen].tree, ...terms[other].tree];
  return { parent, kept: allBut(parent, chosen, other), fresh: [merged] };
}

function varyTerm(parent: Model, chosen: number, context: MoveContext): Candidate {
  const fresh = termsOf(context.language, varied(parent.terms[chosen].tree, context));
  return { parent, kept: allBut(parent, chosen), fresh };
}

/** A child that differs by a variable or so, and whose constants are left as they are. */
export function drawPlainChild(parent: Model, context: MoveContext): Candidate {
  const { random } = context;
  const { length } = parent.terms;
  if (!length || random.chance(PLAIN_ADD_CHANCE)) return addVariable(parent, context);
  const chosen = random.int(length);
  const move = length > 1 && random.chance(PLAIN_MERGE_CHANCE) ? mergeTerms : varyTerm;
  return move(parent, chosen, context);
}
