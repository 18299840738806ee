/** @module allele */

// Written by `npm run generate` from the @category tags in src.
export { type GeneticAlgorithmOptions, geneticAlgorithm } from './algorithm/genetic-algorithm';
export { type VariationOptions, type Breeder, createBreeder } from './algorithm/parts/breeder';
export { type PopulationOptions } from './algorithm/parts/first-population';
export { operatorContext } from './algorithm/parts/operator-context';
export { type Evaluating, type AlgorithmState, type Algorithm, evaluate } from './core/algorithm';
export { type Bounds, type RandomContext, type SelectionContext, type StepContext, type OperatorContext } from './core/context';
export { decodeText } from './core/decode-text';
export { type Goal, minimizing, maximizing } from './core/goal';
export { type Individual, type Population } from './core/individual';
export { type Memory, type MemoryKey, type SavedMemory, createMemory } from './core/memory';
export { type Mutation, type Crossover, type Selection, type Replacement, type Distance, type Rate, type PermutationMutation, type PermutationCrossover, type SequenceCrossover, type GenericSelection, type GenericReplacement } from './core/operators';
export { type Random, type RandomState, type Seed } from './core/random';
export { sortByFitness } from './core/ranking';
export { type Representation, type Brand, type Permutation, type Unbranded, type GenomeOf, type Start } from './core/representation';
export { orderCrossover } from './crossover/permutation/order-crossover';
export { twoPointCrossover } from './crossover/sequence/two-point-crossover';
export { type AskTellOptions, type AskTell, askTell } from './engine/ask-tell';
export { type DriverOptions } from './engine/course';
export { type EvolveOptions, evolve } from './engine/evolve';
export { type Objective } from './engine/objective';
export { type Checkpoint, type Progress, type HistoryEntry, type StopReason, type Result } from './engine/progress';
export { type RunOptions, run, iterate } from './engine/run';
export { type Statistics, fitnessStatistics } from './engine/statistics';
export { type StopRules, type Stop } from './engine/stop';
export { type BitFlipMutationOptions, bitFlipMutation } from './mutation/bits/bit-flip-mutation';
export { inversionMutation } from './mutation/permutation/inversion-mutation';
export { type ElitistOptions, elitist } from './population/replacement/elitist';
export { createRandom, restoreRandom } from './random/create-random';
export { bits } from './representation/bits';
export { permutation, asPermutation } from './representation/permutation';
export { type TournamentOptions, tournament } from './selection/tournament';
