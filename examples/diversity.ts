// Keeping several optima by distance. Run it with `npx tsx examples/diversity.ts`.
import { clearing, elitist, euclideanDistance, evolve, reals, restrictedTournament } from 'allele';

// Five peaks, near 0.1, 0.3, 0.5, 0.7 and 0.9, each lower than the last.
const peaks = [0.1, 0.3, 0.5, 0.7, 0.9];
const height = ([x]: readonly number[]): number => (1 - x / 2) * Math.sin(5 * Math.PI * x) ** 6;

// Any function of two genomes serves as the distance.
const distance = euclideanDistance();
const replacements = {
  elitist: elitist(),
  clearing: clearing({ distance, radius: 0.1 }),
  restrictedTournament: restrictedTournament({ distance }),
};

for (const [name, replacement] of Object.entries(replacements)) {
  const { population } = evolve({
    representation: reals({ length: 1, min: 0, max: 1 }),
    maximize: height,
    populationSize: 40,
    replacement,
    stop: { generations: 50 },
    seed: 1,
  });
  const held = peaks.filter((peak) =>
    population.some(({ genome: [x] }) => Math.abs(x - peak) < 0.01),
  );
  console.log(`${name} holds ${held.join(', ')}`);
}
