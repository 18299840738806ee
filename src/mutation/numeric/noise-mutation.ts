import { atGene, checkPerGene, type PerGene } from '../../genome/bounds';
import { checkNumber } from '../../core/check';
import {
  readBoundary,
  toGeneBy,
  toPosition,
  widthOf,
  type BoundaryOptions,
} from '../../genome/genes';
import type { Random } from '../../core/random';
import {
  checkMutationOptions,
  geneMutation,
  type NumericMutation,
  type NumericMutationOptions,
} from './gene-mutation';

/** Noise to add to genes. */
interface Noise<Name extends string> {
  /** The option that scales it. */
  readonly option: Name;
  /** Without that option, its scale as a share of each range. */
  readonly share: number;
  /** Draws it at scale 1. */
  readonly draw: (random: Random) => number;
}

export function noiseMutation<Name extends string>(
  caller: string,
  options: NumericMutationOptions & BoundaryOptions & Partial<Record<NoInfer<Name>, PerGene>>,
  { option, share, draw }: Noise<Name>,
): NumericMutation {
  checkMutationOptions(caller, options, [option, 'boundary']);
  const boundary = readBoundary(caller, options);
  const size: PerGene | undefined = options[option];
  if (size !== undefined)
    checkPerGene(caller, option, size, (...given) => checkNumber(...given, 0));
  const needs = size === undefined ? { bounded: true } : { perGene: { [option]: size } };
  return geneMutation(caller, options, needs, (gene, i, bounds, random) => {
    const step = draw(random) * (size === undefined ? share * widthOf(i, bounds) : atGene(size, i));
    return toGeneBy(boundary, toPosition(gene, bounds) + step, i, bounds, random);
  });
}
