import { indices, leastAt, pick, tabulateReals } from '../../util/arrays';
import { measureCrowding } from '../crowding-distances';
import type { Trim } from './by-fronts';

/** Drops the most crowded point and measures again, which leaves fewer gaps than dropping all at once. */
export const thinByCrowding: Trim = (front, count) => {
  const alive = indices(front.length);
  const room = tabulateReals(front.length, () => 0);
  while (alive.length > count) {
    measureCrowding(front, alive, room.fill(0));
    alive.splice(leastAt(pick(room, alive)), 1);
  }
  return alive;
};
