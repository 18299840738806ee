/** A frozen population in which each genome is the member's position. */
export const withFitnesses = <F>(fitnesses: readonly F[]) =>
  Object.freeze(fitnesses.map((fitness, genome) => Object.freeze({ genome, fitness })));

export const fitnessesOf = <F>(population: readonly { fitness: F }[]) =>
  population.map((member) => member.fitness);

export const ones = (genome: readonly number[]) => genome.reduce((sum, bit) => sum + bit, 0);

/** A replacement's law: some survivor is as good as every parent and child. */
export const keepsBest = (chosen, { population, offspring, goal }) =>
  chosen.some(({ fitness }) =>
    [...population, ...offspring].every((other) => goal.compare(fitness, other.fitness) <= 0),
  );

/** A replacement's law: each place holds a member as good as before. */
export const noPlaceWorsens = (chosen, { population, goal }) =>
  chosen.every(({ fitness }, slot) => goal.compare(fitness, population[slot].fitness) <= 0);
