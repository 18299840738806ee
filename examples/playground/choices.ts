import * as allele from 'allele';

/** An option of the form: its line of code, and what that line makes. */
export interface Choice<T, Given = void> {
  readonly code: string;
  readonly make: (given: Given) => T;
}

/** A factory with literal options, whose code is printed from the same data. */
function call<T, O extends object | undefined = undefined>(
  factory: { [name: string]: (options: NoInfer<O>) => T },
  options?: O,
): Choice<T, unknown> {
  const [[name, make]] = Object.entries(factory);
  const fields = Object.entries(options ?? {}).map(([key, value]) => `${key}: ${value}`);
  return {
    code: `${name}(${options ? `{ ${fields.join(', ')} }` : ''})`,
    make: () => make(options as O),
  };
}

export type Tour = allele.Permutation;
export type Point = readonly number[];
type Context<G, F = number> = allele.OperatorContext<G, F>;
type Between = (from: number, to: number) => number;

const { tournament, fineGrainedTournament, linearRankSelection, rouletteWheel } = allele;
const { sequentialSelection, elitist, muPlusLambda, generational } = allele;

export const selections: Choice<allele.GenericSelection>[] = [
  call({ tournament }, { size: 3 }),
  call({ fineGrainedTournament }, { size: 5.4 }),
  call({ linearRankSelection }),
  call({ rouletteWheel }),
  call({ sequentialSelection }),
];

/** Those that read a distance take it from the code's variable `apart`. */
export function replacements<G>(
  radius: number,
): Choice<allele.Replacement<G, number, Context<G>>, allele.Distance<G>>[] {
  return [
    call({ elitist }, { count: 1 }),
    call({ generational }),
    call({ muPlusLambda }),
    {
      code: 'restrictedTournament({ distance: apart })',
      make: (distance) => allele.restrictedTournament({ distance }),
    },
    {
      code: 'deterministicCrowding({ distance: apart })',
      make: (distance) => allele.deterministicCrowding({ distance }),
    },
    {
      code: `clearing({ distance: apart, radius: ${radius} })`,
      make: (distance) => allele.clearing({ distance, radius }),
    },
  ];
}

const { orderCrossover, modifiedOrderCrossover, orderBasedCrossover, cycleCrossover } = allele;
const { partiallyMatchedCrossover, edgeRecombinationCrossover } = allele;

export const tourCrossovers: Choice<allele.Crossover<Tour>, Between>[] = [
  {
    code: 'edgeAssemblyCrossover({ distance })',
    make: (distance) => allele.edgeAssemblyCrossover({ distance }),
  },
  call({ edgeRecombinationCrossover }),
  call({ orderCrossover }),
  call({ modifiedOrderCrossover }),
  call({ orderBasedCrossover }),
  call({ partiallyMatchedCrossover }),
  call({ cycleCrossover }),
];

const { inversionMutation, insertionMutation, swapMutation, scrambleMutation } = allele;

export const tourMutations: Choice<allele.Mutation<Tour>>[] = [
  call({ inversionMutation }),
  call({ insertionMutation }),
  call({ swapMutation }),
  call({ scrambleMutation }),
];

const { simulatedBinaryCrossover, blendCrossover, lineCrossover, uniformCrossover } = allele;

export const realCrossovers: Choice<allele.Crossover<Point, allele.BoundsContext>>[] = [
  call({ simulatedBinaryCrossover }),
  call({ blendCrossover }),
  call({ lineCrossover }),
  call({ uniformCrossover }),
];

export const isoLine: (typeof realCrossovers)[number] = call({
  isoLineCrossover: allele.isoLineCrossover,
});

const { polynomialMutation, gaussianMutation, cauchyMutation, randomResetMutation } = allele;

export const realMutations: Choice<allele.Mutation<Point, allele.BoundsContext>>[] = [
  call({ polynomialMutation }),
  call({ gaussianMutation }),
  call({ cauchyMutation }),
  call({ randomResetMutation }),
];

export const paretoAlgorithms = {
  nsga2: allele.nsga2,
  spea2: allele.spea2,
  smsEmoa: allele.smsEmoa,
  moead: allele.moead,
  ageMoea2: allele.ageMoea2,
  ibea: allele.ibea,
  rvea: allele.rvea,
};
