/** @module allele/tsp */

// Written by `npm run generate` from the @category tags in src.
export {};
