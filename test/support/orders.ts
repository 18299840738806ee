import * as allele from 'allele';

export const letters = (word: string) => [...word];
export const range = (length: number) => Array.from({ length }, (_, i) => i);

export const orderCrossovers: Record<string, allele.PermutationCrossover> = {
  alternatingPositionCrossover: allele.alternatingPositionCrossover(),
  cycleCrossover: allele.cycleCrossover(),
  edgeRecombinationCrossover: allele.edgeRecombinationCrossover(),
  'edgeRecombinationCrossover (enhanced)': allele.edgeRecombinationCrossover({ enhanced: true }),
  modifiedOrderCrossover: allele.modifiedOrderCrossover(),
  nonWrappingOrderCrossover: allele.nonWrappingOrderCrossover(),
  orderBasedCrossover: allele.orderBasedCrossover(),
  orderCrossover: allele.orderCrossover(),
  partiallyMatchedCrossover: allele.partiallyMatchedCrossover(),
  positionBasedCrossover: allele.positionBasedCrossover(),
  precedencePreservingCrossover: allele.precedencePreservingCrossover(),
  uniformOrderBasedCrossover: allele.uniformOrderBasedCrossover(),
  uniformPartiallyMatchedCrossover: allele.uniformPartiallyMatchedCrossover(),
  uniformPrecedencePreservingCrossover: allele.uniformPrecedencePreservingCrossover(),
};

export const orderMutations: Record<string, allele.PermutationMutation> = {
  adjacentSwapMutation: allele.adjacentSwapMutation(),
  blockInterchangeMutation: allele.blockInterchangeMutation(),
  blockMoveMutation: allele.blockMoveMutation(),
  cycleMutation: allele.cycleMutation(),
  doubleBridgeMutation: allele.doubleBridgeMutation(),
  insertionMutation: allele.insertionMutation(),
  inversionMutation: allele.inversionMutation(),
  perGeneShuffleMutation: allele.perGeneShuffleMutation(),
  rotationMutation: allele.rotationMutation(),
  scrambleMutation: allele.scrambleMutation(),
  swapMutation: allele.swapMutation(),
  threeOptMutation: allele.threeOptMutation(),
};

/** The undirected edges of a tour. */
export const edgesOf = (tour: readonly number[]) =>
  new Set(tour.map((x, i) => [x, tour[(i + 1) % tour.length]].sort().join()));

/** Every half-open, non-empty segment. */
export const segmentsOf = (length: number) =>
  range(length).flatMap((start) => range(length - start).map((i) => [start, start + i + 1]));

/** The probability of each outcome, when each entry of the list is equally likely. */
export function sharesOf(outcomes: readonly unknown[]) {
  const shares: Record<string, number> = {};
  for (const outcome of outcomes.map(String)) shares[outcome] = (shares[outcome] ?? 0) + 1;
  for (const outcome in shares) shares[outcome] /= outcomes.length;
  return shares;
}

/** Blocks that end at each multiple of 8, for the operators that need a decoder. */
const blocks = allele.blockDecoder({
  initial: 1,
  add: (_, element: unknown) => Number(element) % 8,
  closes: (remainder) => remainder === 0,
});

export const blockCrossovers = {
  blockRefiningCrossover: allele.blockRefiningCrossover({ blocks }),
};

export const blockMutations = {
  acrossBlocksMutation: allele.acrossBlocksMutation(allele.inversionMutation(), { blocks }),
  withinBlockMutation: allele.withinBlockMutation(allele.inversionMutation(), { blocks }),
};
