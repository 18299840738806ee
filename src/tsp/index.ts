/** @module allele/tsp */

// Written by `npm run generate` from the @category tags in src.
export { tspDistance } from './distance';
export { type TspMetric, type TspPoint, type TspInstance, type TspInput } from './instance';
export { tspInstance } from './to-instance';
export { tourLength } from './tour-length';
export { parseTsplib } from './tsplib/parse-tsplib';
export { parseTsplibTour, type TsplibTourOptions, formatTsplibTour } from './tsplib/tour-file';
