/** @module allele/bullmq */

// Written by `npm run generate` from the @category tags in src.
export {};
