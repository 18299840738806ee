import { inspect } from 'node:util';
import { queueEvaluator } from 'allele/bullmq';
import { expect, it } from 'vitest';
import { removeSecrets } from '../../src/bullmq/secrets';

const shown = (error) => inspect(error, { depth: null, showHidden: true });
const url = 'redis://:s3cret@127.0.0.1:1';

it.each([
  ['options', url],
  ['queue', { connection: url, queue: url }],
  ['host', { connection: { host: url }, queue: 'q' }],
  ['URL', { connection: { url: 'redis://:s3cret#@127.0.0.1:1' }, queue: 'q' }],
  ['URL', { connection: 'redis://127.0.0.1:1/s3cret@127.0.0.1:1', queue: 'q' }],
])('refuses a wrong %s without showing its password', async (name, options) => {
  const error = await (async () => queueEvaluator(options))().catch((thrown) => thrown);
  expect(error.message).toContain(name);
  expect(shown(error)).not.toContain('s3cret');
});

it('takes passwords out of every error inside an error', () => {
  const command = { name: 'auth', args: ['s3cret'] };
  const auth = Object.assign(new Error('invalid username-password pair'), { command });
  const echo = new Error("ERR unknown command 'auth', with args beginning with: 's3c'");
  const cause = new AggregateError([auth, echo, new Error('bad s3cret')]);
  const error = Object.assign(new Error('failed', { cause }), { lastNodeError: auth });
  expect(shown(removeSecrets(error, ['s3cret', 'password']))).not.toContain('s3c');
  expect(auth.message).toBe('invalid username-password pair');
});
