/* What the variations of terms and of models share. */
import type { Mutation } from '../../core/operators';
import type { Random } from '../../core/random';
import type { Language } from '../tree/language';
import type { Tree } from '../tree/tree';
import type { Table } from './table';

export interface MoveContext {
  readonly language: Language;
  readonly table: Table;
  /** The general mutations for trees, of which a move may draw one. */
  readonly mutations: readonly Mutation<Tree>[];
  readonly random: Random;
}

/** Moves, each drawn in proportion to its weight, which is a whole number. */
export type Moves<M> = readonly (readonly [weight: number, move: M])[];

export function totalWeight<M>(moves: Moves<M>): number {
  let total = 0;
  for (let i = 0; i < moves.length; i++) total += moves[i][0];
  return total;
}

/** The move whose stretch holds `position`, when the weights are laid end to end. */
export function moveAt<M>(moves: Moves<M>, position: number): M {
  let i = 0;
  for (let end = moves[0][0]; position >= end; end += moves[i][0]) i++;
  return moves[i][1];
}

export const drawMove = <M>(moves: Moves<M>, random: Random): M =>
  moveAt(moves, random.int(totalWeight(moves)));

/** True once in so many draws. */
export const oneIn = (odds: number, random: Random): boolean => random.int(odds) === 0;

/** The toss of a fair coin. */
export const toss = (random: Random): boolean => random.int(2) === 1;
