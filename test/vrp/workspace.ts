import { runToEnd } from '../../src/core/pause';
import { buildModel } from '../../src/vrp/model/model';
import { readProblem } from '../../src/vrp/model/read-problem';
import { Workspace } from '../../src/vrp/search/workspace';

export const workspaceFor = (problem) =>
  new Workspace(runToEnd(buildModel(readProblem('test', problem))));
