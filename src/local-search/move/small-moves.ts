import type { BoundsContext } from '../../core/context';
import type { Mutation } from '../../core/operators';
import { checkRepresentation, type Representation } from '../../core/representation';
import {
  trustedStructure,
  untyped,
  type AnyRepresentation,
  type Fields,
} from '../../genome/structure';
import type { Vector } from '../../util/vectors';
import { choiceMoves, numberMoves } from './gene-moves';
import { listMoves, onBranch, onField, type Values } from './nested-moves';
import { orderMoves } from './order-moves';
import { groupMoves, subsetMoves, treeMoves } from './set-moves';
import { shareMoves } from './share-moves';
import { sizedGroupMoves } from './sized-group-moves';
import type { Genes, SmallMove } from './small-move';

type AnyMove = SmallMove<unknown>;

/** Beyond this many, a search could not learn the worth of each. */
const MOST_MOVES = 60;

function scalarMoves(array: AnyRepresentation): AnyMove[] {
  return (movesOf(array) as SmallMove<Genes>[]).map((move) => ({
    ...move,
    mutation: (gene, { random, mate }) =>
      move.mutation([gene], { random, mate: mate && (() => [mate()]) })[0],
  }));
}

/** The moves of each field. In a wide record, like moves of different fields count as one. */
function recordMoves(fields: Fields): AnyMove[] {
  const all = fields.flatMap(([field, representation]) =>
    movesOf(representation).map((move) => ({
      kind: move.name,
      move: onField(field, move) as AnyMove,
    })),
  );
  if (all.length <= MOST_MOVES) return all.map(({ move }) => move);
  return [...new Set(all.map(({ kind }) => kind))].map((name) => {
    const alike = all.filter(({ kind }) => kind === name).map(({ move }) => move);
    return {
      name: `field: ${name}`,
      fine: alike.some(({ fine }) => fine),
      recalls: alike.every(({ recalls }) => recalls),
      mutation: (genome, context) => context.random.pick(alike).mutation(genome, context),
    };
  });
}

function movesOf(representation: AnyRepresentation): AnyMove[] {
  const structure = trustedStructure(representation);
  const { mutation, bounds } = representation;
  const own: AnyMove = {
    name: 'mutation',
    mutation: (genome, { random }) => mutation(genome, { random, bounds } as BoundsContext),
  };
  switch (structure?.kind) {
    case 'numbers':
      return numberMoves(structure.bounds) as AnyMove[];
    case 'choices':
      return choiceMoves(structure.sets) as AnyMove[];
    case 'scalar':
      return scalarMoves(structure.array);
    case 'order':
      return orderMoves(structure.length) as AnyMove[];
    case 'subset':
      return subsetMoves(structure) as AnyMove[];
    case 'shares':
      return shareMoves(structure.bounds) as AnyMove[];
    case 'groups':
      if (structure.sizes) return sizedGroupMoves(structure.length, structure.sizes) as AnyMove[];
      return groupMoves(structure.length, mutation as Mutation<Vector>) as AnyMove[];
    case 'tree':
      return treeMoves(structure) as AnyMove[];
    case 'list':
      return listMoves(structure, movesOf) as AnyMove[];
    case 'record':
      return recordMoves(structure.fields).concat(structure.fields.length > 1 ? own : []);
    case 'variants':
      return structure.branches
        .flatMap(([name, branch]) =>
          movesOf(branch).map(
            (move) => onBranch(structure.tag, name, move as SmallMove<Values>) as AnyMove,
          ),
        )
        .concat(own);
    case 'own':
      return Object.entries(structure.moves).map(
        ([name, mutation]) => ({ name, mutation }) as AnyMove,
      );
    default:
      return [own];
  }
}

/**
 * The small moves that suit a representation, such as swaps and insertions for a permutation, or two
 * rows trading cells for a matrix. Each keeps a genome valid.
 *
 * A nested representation has the moves of its parts. Some moves take a hint from `context.mate`, such
 * as which stop follows which in an earlier route, and change nothing without one. A representation of
 * your own, or one whose `mutation` you replaced, has that mutation as its one move.
 *
 * @example
 * ```ts
 * import { permutation, smallMoves } from 'allele';
 *
 * console.log(smallMoves(permutation(20)).map(({ name }) => name));
 * ```
 * @category Local search
 */
export function smallMoves<G>(representation: Representation<G>): SmallMove<G>[] {
  checkRepresentation('smallMoves', representation);
  const moves = movesOf(untyped(representation)) as SmallMove<G>[];
  return moves.length ? moves : [{ name: 'mutation', mutation: representation.mutation }];
}
