import { deviation, median } from '../../examples/runner/figures';

/** Two results that agree in nine digits are the same. */
const TOLERANCE = 1e-9;

/** True if the results of a larger budget are worse than those of a smaller by more than the seeds' noise. Lower is better. */
export function fallsBack(smaller: number[], larger: number[]): boolean {
  const noise = Math.max(deviation(smaller), deviation(larger));
  const [before, after] = [median(smaller), median(larger)];
  return after - before > noise + TOLERANCE * Math.max(1, Math.abs(before));
}
