import { readFileSync } from 'node:fs';
import { bits, evolve, parseCheckpoint, permutation, stringifyCheckpoint } from 'allele';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decode, encode } from '../../src/engine/checkpoint/encoding';
import { ones } from '../support/population';
import { outcome } from '../support/project';

const throughJson = (value) => decode('test', JSON.parse(JSON.stringify(encode('test', value))));

describe('the encoding', () => {
  it('keeps any plain data', () => {
    const key = fc.oneof(fc.string(), fc.constantFrom('$', 'v', '__proto__', '1', '0'));
    const anything = fc.anything({
      key,
      withMap: true,
      withSet: true,
      withTypedArray: true,
      withBigInt: true,
      withDate: true,
    });
    fc.assert(
      fc.property(anything, (value) => void expect(throughJson(value)).toEqual(value)),
      {
        numRuns: 200,
        examples: [[[NaN, -0, Infinity, -Infinity, undefined]], [{ $: 'ref', v: 0 }]],
      },
    );
  });

  it('keeps shared parts shared', () => {
    const [array, typed] = [[1], new Int32Array(2)];
    const copy = throughJson({ z: array, 1: new Map([[typed, array]]), typed });
    expect(copy[1].get(copy.typed)).toBe(copy.z);
  });

  it('refuses what it would lose', () => {
    expect(() => throughJson({ url: new URL('file:///') })).toThrow(
      'must be plain data, got "an instance of URL"',
    );
    expect(() => throughJson([() => 1])).toThrow('an instance of Function');
  });
});

describe('resuming', () => {
  const awkward = (genome) => [NaN, Infinity, -0, ones(genome)][2 * genome[0] + genome[1]];
  const options = { representation: bits(12), minimize: awkward, populationSize: 12, seed: 3 };
  const text = stringifyCheckpoint(evolve({ ...options, stop: { generations: 0 } }).checkpoint);

  it('equals the unbroken run, with NaN and infinities', () => {
    expect(text).toMatch(/NaN.*Infinity|Infinity.*NaN/);
    const stop = { generations: 10 };
    expect(outcome(evolve({ ...options, stop, resume: parseCheckpoint(text) }))).toEqual(
      outcome(evolve({ ...options, stop })),
    );
  });

  it("puts the user's own objects back, and notices other ones", () => {
    class City {
      constructor(readonly x) {}
      to(other) {
        return Math.abs(this.x - other.x);
      }
    }
    const solve = (xs, generations, resume?) =>
      evolve({
        representation: permutation(xs.map((x) => new City(x))),
        minimize: (route) => ones(route.slice(1).map((city, i) => city.to(route[i]))),
        populationSize: 6,
        seed: 1,
        stop: { generations },
        resume,
      });
    const xs = [5, 1, 8, 3, 9, 2, 7];
    const resume = parseCheckpoint(stringifyCheckpoint(solve(xs, 2).checkpoint));
    expect(outcome(solve(xs, 6, resume))).toStrictEqual(outcome(solve(xs, 6)));
    expect(() => solve(xs.toReversed(), 6, resume)).toThrow(
      'evolve: item 0 must be {"x":5}, as in the checkpoint, got {"x":7}',
    );
  });

  it('refuses a checkpoint of another representation or algorithm', () => {
    const resume = parseCheckpoint(text);
    expect(() => evolve({ ...options, representation: bits(13), resume })).toThrow(
      "the checkpoint's genome must be an array of 13 bits",
    );
    expect(() => evolve({ ...options, resume: { ...resume, algorithm: 'nsga2' } })).toThrow(
      'got "nsga2, minimizing"',
    );
  });

  it.each([
    ['cut short', text.slice(0, 200), 'damaged or cut short'],
    ['altered', text.replace('"generation":0', '"generation":1'), 'do not match its checksum'],
    ['later', text.replace('"version":1', '"version":2'), 'format version 2, from a later release'],
    ['foreign', '{"name":"x"}', 'this is not a checkpoint'],
    [
      'without a generator',
      stringifyCheckpoint({ ...parseCheckpoint(text), random: [0, 0, 0, 0] }),
      'got [0,0,0,0]',
    ],
    ['null', 'null', 'this is not a checkpoint'],
  ])('refuses a text that is %s', (_, damaged, reason) => {
    expect(() => parseCheckpoint(damaged)).toThrow(reason);
  });

  it('reads a checkpoint that an editor has reformatted', () => {
    const pretty = `\uFEFF${JSON.stringify(JSON.parse(text), null, 2).replaceAll('\n', '\r\n')}`;
    expect(parseCheckpoint(pretty)).toEqual(parseCheckpoint(text));
  });

  // The fixture was written by the first release. Never rewrite it: later releases must read it.
  it('opens format 1', () => {
    const stored = readFileSync(new URL('fixtures/checkpoint-1.json', import.meta.url), 'utf8');
    const items = [...'abcdef'].map((name, rank) => ({ name, rank }));
    const fixed = {
      representation: permutation(items),
      minimize: (order) =>
        [NaN, Infinity][order[0].rank] ?? ones(order.map(({ rank }, i) => rank * i)),
      populationSize: 12,
      seed: 'format 1',
      stop: { generations: 6 },
    };
    const resume = parseCheckpoint(stored);
    expect(resume).toMatchObject({ algorithm: 'geneticAlgorithm', generation: 0 });
    expect(outcome(evolve({ ...fixed, resume }))).toEqual(outcome(evolve(fixed)));
  });
});
