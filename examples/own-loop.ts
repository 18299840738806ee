// A whole genetic algorithm from operators alone, with no engine.
// Run it with: npx tsx examples/own-loop.ts
import {
  choice,
  createRandom,
  elitist,
  maximizing,
  tournament,
  uniformCrossover,
  type Individual,
} from 'allele';

type Phrase = readonly string[];

const wanted = [...'methinks it is like a weasel'];
const letters = [...'abcdefghijklmnopqrstuvwxyz '];
const scored = (genome: Phrase): Individual<Phrase> => ({
  genome,
  fitness: genome.filter((letter, i) => letter === wanted[i]).length,
});

const phrases = choice(wanted.map(() => letters));
const select = tournament({ size: 3 });
const cross = uniformCrossover();
const replace = elitist({ count: 1 });
// Each operator reads the fields that it needs from its last argument.
const context = { random: createRandom(1), goal: maximizing };

let population = Array.from({ length: 60 }, () => scored(phrases.create(context)));
let best = population[0];

for (let generation = 1; generation <= 500 && best.fitness < wanted.length; generation++) {
  const parents = select(population, population.length, context);
  const children: Phrase[] = [];
  for (let i = 0; i < parents.length; i += 2) {
    children.push(...cross(parents[i].genome, parents[i + 1].genome, context));
  }
  const offspring = children.map((child) => scored(phrases.mutation(child, context)));
  population = replace(population, offspring, context);

  const leader = population.reduce((a, b) => (b.fitness > a.fitness ? b : a));
  if (leader.fitness > best.fitness) {
    best = leader;
    console.log(`${generation}: ${best.genome.join('')}`);
  }
}
