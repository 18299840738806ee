import { checkInteger } from '../core/check';

/** {@link compactLabels} under the name of the part that the user called. */
export function compact(caller: string, labels: readonly number[]): number[] {
  const renamed = new Map<number, number>();
  return labels.map((label, i) => {
    const known = renamed.get(label);
    if (known !== undefined) return known;
    checkInteger(caller, `label ${i}`, label);
    renamed.set(label, renamed.size);
    return renamed.size - 1;
  });
}

/** The positions that bear each of the compact labels. */
export function membersOf(labels: readonly number[]): number[][] {
  const groups: number[][] = [];
  labels.forEach((label, i) => (groups[label] ??= []).push(i));
  return groups;
}

/**
 * Renames group labels 0, 1, 2, … in order of first appearance, so that equal partitions are equal
 * arrays: `7 2 7 4` gives `0 1 0 2`.
 *
 * @category Decoders
 */
export function compactLabels(labels: readonly number[]): number[] {
  return compact('compactLabels', labels);
}

/**
 * The groups that labels stand for, in order of their first members: `7 2 7 4` gives
 * `[[0, 2], [1], [3]]`. None is empty.
 *
 * @category Decoders
 */
export function decodeGroups(labels: readonly number[]): number[][] {
  return membersOf(compact('decodeGroups', labels));
}
