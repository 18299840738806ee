import { afterAll, expect, it } from 'vitest';
import { createPrograms } from '../support/small-heap';

const project = createPrograms();
afterAll(project.remove);

it.each(['promises', 'eager', 'batch', 'threads'])(
  'keeps the heap flat over 10,000 generations: %s',
  async (kind) => {
    const { generations, growth } = await project.run(48, 'long-run.js', kind);
    expect(generations).toBe(10_000);
    expect(growth).toBeLessThan(1);
  },
);

it('refuses every oversized input within a heap of 256 MB', async () => {
  const program = `import { writeFileSync } from 'node:fs';
    import { checkpointFile } from 'allele/node';
    import { oversized } from './oversized.js';
    writeFileSync('deep.json', Buffer.alloc(3e8, '['));
    const all = [...oversized, ['the nesting', checkpointFile('deep.json').load]];
    const isRefused = ([start, make]) => { try { make(); } catch ({ message }) { return message.includes(start); } };
    console.log(JSON.stringify([all.length, all.filter(isRefused).length]));`;
  const [tried, refused] = await project.run(256, project.write('refusals.js', program));
  expect(refused).toBe(tried);
});

it('saves and loads 10,000 × 1,000 genes within 700 MB', async () => {
  const { peak, isSame } = await project.run(4096, 'large-checkpoint.js', '10000');
  expect(isSame).toBe(true);
  expect(peak).toBeLessThan(700);
});

it('refuses to save 30,000 × 1,000 genes, and leaves no file', async () => {
  expect(await project.run(4096, 'large-checkpoint.js', '30000')).toEqual({
    message: expect.stringContaining("the checkpoint's size must be at most 500000000 bytes"),
    left: [],
  });
});
