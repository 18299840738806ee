import { createRandom } from 'allele';
import { parseTsplib } from 'allele/tsp';
import { readOptima } from '../../../examples/shared/tsplib-optima';
import { readData } from '../../reference/data';

/** The optima of the files in tsplib-extra, from TSPLIB. That of linhp318 includes its fixed edge. */
const EXTRA = {
  rl11849: 923_288,
  d15112: 1_573_084,
  pla33810: 66_048_945,
  pla85900: 142_382_641,
  linhp318: 45_214,
  ft53: 6905,
  ftv70: 1950,
  ftv170: 2755,
  kro124p: 36_230,
  p43: 5620,
  ry48p: 14_422,
  rbg323: 1326,
};

export const optimumOf = (name: string): number =>
  EXTRA[name] ?? readOptima(readData('tsplib', 'optima.csv'))[name];

export const instanceFile = (name: string, extension = 'tsp') =>
  readData(name in EXTRA ? 'tsplib-extra' : 'tsplib', `${name}.${extension}`);

/** The instance with its cities in a random order, since some files list them along a good tour. */
export function shuffledFile(name: string, seed: number) {
  const { points, metric, dimension } = parseTsplib(instanceFile(name));
  const rows = createRandom(seed)
    .shuffle(points!)
    .map(([x, y], i) => `${i + 1} ${x} ${y}`);
  const header = `NAME : ${name}\nTYPE : TSP\nDIMENSION : ${dimension}\nEDGE_WEIGHT_TYPE : ${metric}`;
  return `${header}\nNODE_COORD_SECTION\n${rows.join('\n')}\nEOF\n`;
}
