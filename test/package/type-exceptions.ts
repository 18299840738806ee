const because = (reason: string, ...checks: string[]) =>
  Object.fromEntries(checks.map((check) => [check, reason]));

const MOEAD_UNIQUE = because(
  "The check builds the old type on today's ParetoAlgorithmOptions, and so gives it `uniqueFitness`, which it never had.",
  'MoeadOptions: fields',
);

/** The checks of each release that today's types are known to fail, each with its reason. */
export const EXCEPTIONS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  '1.1.0': {
    ...because(
      'Literals of 1.0.0 lack these fields. They are read as before, but fit no type that requires them.',
      'Progress.failures: required',
      'Result.failures: required',
      'Result.firstError: required',
    ),
    ...because(
      'These are the types for real vectors, as in 1.0.0. No representation fitted those of 1.1.0.',
      'cmaEs: Parameters',
      'cmaEs: ReturnType',
      'differentialEvolution: Parameters',
      'differentialEvolution: ReturnType',
      'particleSwarm: Parameters',
      'particleSwarm: ReturnType',
    ),
    ...MOEAD_UNIQUE,
  },
  '1.0.0': {
    ...MOEAD_UNIQUE,
    ...because('The option also takes scored members.', 'PopulationOptions.initial: read'),
    ...because('The option also takes a tour.', 'SolveTspOptions.start: read'),
    ...because('The input may also be places on the globe.', 'TspInput: read'),
  },
};
