import type { Random } from '../core/random';

/** `count` of the items, each once before any comes twice; every round is shuffled afresh. */
export function inRounds<T>(items: readonly T[], count: number, random: Random): T[] {
  const chosen: T[] = [];
  while (count - chosen.length >= items.length) {
    for (const item of random.shuffle(items)) chosen.push(item);
  }
  for (const i of random.sample(items.length, count - chosen.length)) chosen.push(items[i]);
  return chosen;
}
