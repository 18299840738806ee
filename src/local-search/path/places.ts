import { checkSameLength, refuse } from '../../core/check';

/** For each of the positions, the one among them where the guide has its element. Equal elements keep their order. */
export function placesInGuide(
  caller: string,
  genome: readonly unknown[],
  guide: readonly unknown[],
  positions: readonly number[],
): number[] {
  checkSameLength(caller, genome, guide);
  const places = new Map<unknown, number[]>();
  for (let k = positions.length - 1; k >= 0; k--) {
    const element = guide[positions[k]];
    const list = places.get(element);
    if (list) list.push(positions[k]);
    else places.set(element, [positions[k]]);
  }
  return positions.map(
    (i) =>
      places.get(genome[i])?.pop() ??
      refuse(caller, 'each element', 'as frequent in the guide as in the genome', genome[i]),
  );
}
