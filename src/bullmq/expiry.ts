import type { Redis } from 'ioredis';
import type { Link } from './link';

/** Jobs outlive their lease by this much, in which a free worker drops them in the ordinary way. */
const MARGIN_MILLISECONDS = 500;

/** The keys that adding a job makes, besides the job's own. */
const SHARED_KEYS = ['wait', 'events', 'marker', 'meta', 'id'];

// It never shortens a life, which another run or a worker may need. PEXPIRE can do so only from Redis 7.
// The first key, the list of jobs that workers hold, is only looked up.
const EXTEND = `
local found = { redis.call('EXISTS', KEYS[1]) }
for i = 2, #KEYS do
  local left = redis.call('PTTL', KEYS[i])
  found[i] = left == -2 and 0 or 1
  if left ~= -2 and left < tonumber(ARGV[1]) then redis.call('PEXPIRE', KEYS[i], ARGV[1]) end
end
return found`;

/**
 * Makes jobs and the queue's own keys expire unless this is called again, so that a run that is killed
 * leaves nothing behind. Tells for each job whether it is still there for a worker to finish.
 */
export async function renewJobs(
  client: Redis,
  link: Link,
  ids: readonly string[],
): Promise<boolean[]> {
  const keys = ['active', ...SHARED_KEYS, ...ids].map(link.key);
  const life = link.life + MARGIN_MILLISECONDS;
  const found = (await client.eval(EXTEND, keys.length, ...keys, life)) as number[];
  const [hasActive, hasWaiting] = found;
  // A job that is on neither list would never be taken.
  return found
    .slice(1 + SHARED_KEYS.length)
    .map((exists) => !!(exists && (hasActive || hasWaiting)));
}
