/** @module allele/plot */

// Written by `npm run generate` from the @category tags in src.
export { type PlotOptions } from './picture';
export { type PlotArchiveOptions, plotArchive } from './plot-archive';
export { type FrontPoint, type PlotFrontOptions, plotFront } from './plot-front';
export { type HistoryPoint, type PlotHistoryOptions, plotHistory } from './plot-history';
export { plotRoutes } from './plot-routes';
export { plotTour } from './plot-tour';
export { plotTree } from './plot-tree';
