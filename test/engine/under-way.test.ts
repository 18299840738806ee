// Release 1.1.0 wrote these checkpoints. Never rewrite them: later releases must read them.
import { readFileSync } from 'node:fs';
import { parseCheckpoint } from 'allele';
import { describe, expect, it } from 'vitest';
import { underWay } from './programs/under-way.js';

const lines = readFileSync('test/engine/fixtures/under-way-1.1.jsonl', 'utf8').trim().split('\n');
const stored = Object.entries(underWay).map(([name, solve], i) => ({
  name,
  solve,
  text: lines[i],
}));

/** A checkpoint's state with the user's items left out, since the stored ones are only portraits. */
const plain = ({ state }) => structuredClone(state);

describe.each(stored)('$name', ({ name, solve, text }) => {
  const isSolver = /^(solve|fit)/.test(name);
  const until = (generations) => (isSolver ? { generations } : { stop: { generations } });

  it('opens whole', () => {
    const resume = parseCheckpoint(text);
    const { checkpoint } = solve({ resume, ...until(resume.generation) });
    expect(plain(checkpoint)).toEqual(plain(parseCheckpoint(text)));
    expect(checkpoint.best).toEqual(resume.best);
  });

  it('goes on under its own limits, and ends no worse', () => {
    const resume = parseCheckpoint(text);
    const more = name.includes('clock') && (isSolver ? { seconds: 1 } : { stop: { seconds: 0.6 } });
    const { checkpoint } = solve({ resume, ...more });
    expect(checkpoint.generation).toBeGreaterThan(resume.generation);
    const sign = resume.goal === 'maximizing' ? -1 : 1;
    const costsOf = ({ best: { fitness } }) => [fitness.value ?? fitness].flat();
    const [before, after] = [costsOf(resume), costsOf(checkpoint)];
    after.forEach((cost, k) => expect(sign * cost).toBeLessThanOrEqual(sign * before[k]));
  });
});
