import { createRandom, mixedMutation } from 'allele';

export const table = (length, entry) => Array.from({ length }, (_, i) => entry(i));
export const mix = (...moves) => mixedMutation(moves);

/** Each problem is drawn with its name as the seed. */
export const problemsOf = (makers) =>
  makers.map((make) => ({ name: make.name, ...make(createRandom(make.name)) }));
