import type { Benchmark } from '../benchmark';
import { countBits, pack } from './packed';
import { bitBenchmark } from './unitation';

const WIDTH = 12;
/** The square of the least common multiple of 1 to 12. Each term times this is whole, so ties are exact. */
const UNIT = 27_720 * 27_720;

/**
 * Error-correcting code design (ECC), in 144 bits: twelve words of twelve bits and their complements.
 * The fitness is 1 / Σ d⁻² over the Hamming distances of all ordered pairs, and a Hadamard code
 * reaches the best, 6 / 89.
 *
 * @category Benchmarks
 */
export function errorCorrectingCode(): Benchmark {
  return bitBenchmark('errorCorrectingCode', WIDTH * WIDTH, 6 / 89, (genome) => {
    const words = pack(genome, WIDTH);
    let energy = (2 * WIDTH * UNIT) / (WIDTH * WIDTH);
    for (let i = 1; i < WIDTH; i++) {
      for (let j = 0; j < i; j++) {
        const near = countBits(words[i] ^ words[j]);
        const far = WIDTH - near;
        energy += 4 * (UNIT / (near * near) + UNIT / (far * far));
      }
    }
    return UNIT / energy;
  });
}
