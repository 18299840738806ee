import { bits, createRandom, run, type CellContext, type Selection } from 'allele';
import type { Bits } from '../../shared/bit-problems';
import { grids } from './assembly';

const WIDTH = 12;
const BEST = 2 ** WIDTH - 1;

export interface Takeover {
  readonly grid: keyof typeof grids;
  readonly selection: Selection<Bits, number, CellContext<Bits>>;
  readonly side: number;
  /** Where the one best member starts. Default: anywhere. */
  readonly cell?: number;
  readonly seed: number;
}

/** The generations that selection alone takes to fill a square grid with copies of its best member. */
export function takeoverTime({ grid, selection, side, cell, seed }: Takeover): number {
  const random = createRandom(`takeover ${seed}`);
  const values = Array.from({ length: side * side }, () => random.int(BEST));
  values[cell ?? random.int(values.length)] = BEST;
  const algorithm = grids[grid]({
    representation: bits(WIDTH),
    populationSize: values.length,
    initial: values.map((value) => [...value.toString(2).padStart(WIDTH, '0')].map(Number)),
    selection,
    crossoverRate: 0,
    mutationRate: 0,
  });
  const maximize = (genome: Bits): number => parseInt(genome.join(''), 2);
  return run(algorithm, { maximize, seed, stop: ({ statistics }) => statistics.worst === BEST })
    .generations;
}
