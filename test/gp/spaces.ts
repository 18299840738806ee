import { real } from 'allele';
import { standardFunctions, trees } from 'allele/gp';

export const arithmetic = (limits = {}) =>
  trees({
    returns: 'number',
    variables: { x: 'number', y: 'number' },
    functions: standardFunctions('add', 'subtract', 'multiply', 'divide', 'negate', 'sin'),
    constants: { number: real({ min: -2, max: 2 }) },
    ...limits,
  });

/** A tree as nested arrays, by way of its text. */
export const nested = (representation, tree) =>
  JSON.parse(
    representation
      .print(tree)
      .replace(/[^(), ]+(\()?/g, (word, call) =>
        call ? `["${word.slice(0, -1)}",` : `["${word}"]`,
      )
      .replaceAll(',)', ')')
      .replaceAll(')', ']'),
  );

export const sizeOf = ([, ...parts]) => parts.reduce((sum, part) => sum + sizeOf(part), 1);
export const leafDepths = ([, ...parts]) =>
  parts.length ? parts.flatMap(leafDepths).map((depth) => depth + 1) : [0];
