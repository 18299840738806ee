/** @module allele/vrp */

// Written by `npm run generate` from the @category tags in src.
export { type VrpRounding, type VrpWindow, type VrpVehicle, type VrpProblem, type RoutePlan } from './problem';
export { type VrpBreach, type VrpRoute, type VrpSolution } from './report';
export { type RouteOperatorOptions, routeExchangeCrossover, ruinAndRecreateMutation, routeSearchMutation } from './route-operators';
export { type RouteRepresentation, routePlans } from './route-plans';
export { type SolveVrpOptions, type SolveVrpAsyncOptions, type VrpProgress, type VrpResult, solveVrp, solveVrpAsync } from './solve-vrp';
export { type ParseVrplibOptions, parseVrplib } from './vrplib/parse-vrplib';
export { type VrplibSolution, parseVrplibSolution, formatVrplibSolution } from './vrplib/solution-file';
