import { expect, it } from 'vitest';
import { publicExports } from '../../.ci/exports';

// Programs written against a release must keep working: add lines to the list, but remove none.
it('exports exactly the listed names', async () => {
  const lines = publicExports().map(
    ({ entry, name, isType }) => `allele${entry && `/${entry}`} ${isType ? 'type ' : ''}${name}\n`,
  );
  await expect(lines.sort().join('')).toMatchFileSnapshot('fixtures/exports.txt');
});
