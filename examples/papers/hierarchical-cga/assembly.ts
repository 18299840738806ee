import {
  cellularAlgorithm,
  dissimilarNeighbourSelection,
  hammingDistance,
  hierarchicalCellularAlgorithm,
  tournament,
  twoPointCrossover,
  type CellContext,
  type Crossover,
  type Selection,
} from 'allele';
import type { Bits } from '../../shared/bit-problems';

export const grids = { plain: cellularAlgorithm, hierarchical: hierarchicalCellularAlgorithm };

const distance = hammingDistance();

export const selections: Record<
  'tournament' | 'dissimilar',
  Selection<Bits, number, CellContext<Bits>>
> = {
  tournament: tournament({ size: 2 }),
  dissimilar: dissimilarNeighbourSelection({ distance }),
};

const twoPoint = twoPointCrossover();

/** Of the two children, the one that has more of the first parent, which the engine makes the fitter. */
export const largerShareCrossover: Crossover<Bits> = (fitter, other, context) => {
  const [c, d] = twoPoint(fitter, other, context);
  return [distance(c, fitter) <= distance(d, fitter) ? c : d];
};
