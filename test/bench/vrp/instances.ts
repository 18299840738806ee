import { readdirSync, readFileSync } from 'node:fs';
import { parseVrplib, parseVrplibSolution } from 'allele/vrp';
import { dataPath } from '../../../examples/runner/data';

/** The supplied instances, each with the rounding of its best known solution. */
export function instancesOf(pattern = /./) {
  const files = readdirSync(dataPath('vehicle-routing')).filter(
    (file) => /\.(vrp|txt)$/.test(file) && pattern.test(file),
  );
  return files.map((file) => {
    const [name, path] = [file.slice(0, -4), dataPath('vehicle-routing', file)];
    const rounding = name.startsWith('X') ? 'nearest' : name.startsWith('PR') ? 'none' : 'tenths';
    const problem = parseVrplib(readFileSync(path), { rounding });
    const { routes, cost } = parseVrplibSolution(
      readFileSync(dataPath('vehicle-routing', `${name}.sol`)),
      problem,
    );
    // That file counts in thousandths.
    return { name, path, problem, routes, best: name.startsWith('PR') ? cost! / 1000 : cost! };
  });
}
