/** A frozen population in which each genome is the member's position. */
export const withFitnesses = <F>(fitnesses: readonly F[]) =>
  Object.freeze(fitnesses.map((fitness, genome) => Object.freeze({ genome, fitness })));

export const fitnessesOf = <F>(population: readonly { fitness: F }[]) =>
  population.map((member) => member.fitness);

export const ones = (genome: readonly number[]) => genome.reduce((sum, bit) => sum + bit, 0);
