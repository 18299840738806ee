// Evolves a regular expression from a grammar. Run it with `npx tsx examples/grammar-pattern.ts`.
import { evolve } from 'allele';
import { grammar } from 'allele/gp';

const representation = grammar(`
  <pattern> ::= <piece> | <piece> <pattern>
  <piece>   ::= <class> | <class> <repeat>
  <class>   ::= [A-Z] | [a-z] | [0-9] | - | .
  <repeat>  ::= + | ? | {2} | {3} | {4}
`);

const wanted = ['AB-123', 'XY-907', 'QQ-55', 'LM-4410', 'ZT-8'];
const unwanted = [
  'ab-123',
  'A-123',
  'ABC-12',
  'AB123',
  'AB-',
  'AB-12x',
  '12-345',
  'AB-CD',
  'Ab-12',
  'aB-12',
];

const { best } = evolve({
  representation,
  minimize(codons) {
    const text = representation.decode(codons);
    const [whole, start] = [new RegExp(`^${text}$`), new RegExp(`^${text}`)];
    // Matching the start of a wanted code earns part of the credit, which gives the search a slope.
    const missed = wanted.reduce(
      (sum, code) => sum + 1 - (start.exec(code)?.[0].length ?? 0) / code.length,
      0,
    );
    return 3 * missed + unwanted.filter((code) => whole.test(code)).length + text.length / 1000;
  },
  populationSize: 300,
  stop: { generations: 100 },
  seed: 1,
});

const pattern = new RegExp(`^${representation.decode(best.genome)}$`);
const wrong = [
  ...wanted.filter((code) => !pattern.test(code)),
  ...unwanted.filter((code) => pattern.test(code)),
];
console.log(`${pattern}`);
console.log(`${wrong.length} of ${wanted.length + unwanted.length} codes are wrong`);
