// Learns a rule that mixes numbers and booleans from examples. Run it with `npx tsx examples/typed-rule.ts`.
import { createRandom, integer, nsga2, pareto, run } from 'allele';
import { standardFunctions, trees } from 'allele/gp';

const representation = trees({
  returns: 'boolean',
  variables: { price: 'number', quantity: 'number', member: 'boolean', abroad: 'boolean' },
  functions: standardFunctions('and', 'or', 'not', 'less', 'add', 'multiply'),
  constants: { number: integer({ min: 0, max: 100 }) },
  maxSize: 40,
});

// Past orders, and whether each was shipped free.
const random = createRandom(1);
const orders = Array.from({ length: 200 }, () => {
  const [price, quantity] = [random.between(1, 30), random.between(1, 6)];
  const [member, abroad] = [random.chance(0.3), random.chance(0.3)];
  return { price, quantity, member, abroad, free: !abroad && (member || price * quantity > 50) };
});

// With size as a second objective, the trees stay short enough to read.
const goal = pareto(['minimize', 'minimize']);
const { front } = run(nsga2({ representation, goal, populationSize: 300, mutationRate: 0.8 }), {
  fitness(tree) {
    const isFree = representation.compile(tree);
    return [orders.filter((order) => isFree(order) !== order.free).length, tree.length];
  },
  stop: { generations: 150 },
  seed: 1,
});

const [{ genome, fitness }] = front;
console.log(representation.print(representation.simplify(genome)));
console.log(`${fitness[0]} of ${orders.length} orders are wrong`);
