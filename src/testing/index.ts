/** @module allele/testing */

// Written by `npm run generate` from the @category tags in src.
export { randomArbitrary, genomeArbitrary, fitnessArbitrary, populationArbitrary } from './arbitraries';
export { type LawOptions } from './laws';
export { type NeighbourhoodLawOptions, checkNeighbourhood } from './neighbourhood-laws';
export { type PopulationCase, type PopulationLawOptions, checkSelection, checkReplacement } from './population-laws';
export { treesArbitrary } from './tree-arbitraries';
export { type VariationLawOptions, checkMutation, checkCrossover } from './variation-laws';
