import { refuse } from '../core/check';
import type { RandomState, Seed } from '../core/random';

/** The finaliser of MurmurHash3: a bijection in which each input bit affects every output bit. */
function avalanche(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** Hashes words into a full state. pure-rand's own seeding gives similar seeds similar streams. */
export function mixState(words: readonly number[]): RandomState {
  const state = [1, 2, 3, 4];
  let carry = words.length;
  for (const word of [...words, 0]) {
    for (let lane = 0; lane < 4; lane++) {
      carry = state[lane] = avalanche(((state[lane] ^ word) + carry + 0x9e3779b9) | 0);
    }
  }
  // The generator would never leave the all-zero state.
  return state.some(Boolean) ? state : [1, 0, 0, 0];
}

/** A number is hashed as its text, so a seed read from a command line gives the same stream. */
export function seedState(caller: string, seed: Seed): RandomState {
  if (typeof seed !== 'string' && !Number.isFinite(seed)) {
    refuse(caller, 'seed', 'a finite number or a string', seed);
  }
  return mixState(`${seed}`.split('').map((letter) => letter.charCodeAt(0)));
}

/** A fresh seed, short enough to type back in. */
export function drawSeed(): number {
  return crypto.getRandomValues(new Uint32Array(1))[0];
}
