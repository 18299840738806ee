import { createRandom, type LinearModel, type LinearProgram, type LinearResult } from 'allele';
import { describe, expect, it } from 'vitest';
import { loadHighs, solveProgram, withModel } from '../../examples/shared/highs';

const solver = await loadHighs();
const solve = (program: LinearProgram): LinearResult => solveProgram(solver, program);

const workshop: LinearProgram = {
  direction: 'maximize',
  variables: [{ cost: 3 }, { cost: 5 }],
  constraints: [
    { variables: [0, 1], coefficients: [1, 2], max: 4 },
    { variables: [0, 1], coefficients: [1, 1], max: 3 },
  ],
};

function knapsack(items: number, rows: number, integer = true): LinearProgram {
  const random = createRandom(1);
  const all = Array.from({ length: items }, (_, i) => i);
  return {
    direction: 'maximize',
    variables: all.map(() => ({ cost: 500 + random.int(100), max: 1, integer })),
    constraints: Array.from({ length: rows }, () => ({
      variables: all,
      coefficients: all.map(() => 1 + random.int(1000)),
      max: 200 * items,
    })),
  };
}

describe('the highs adapter', () => {
  it('gives the optimum, and duals that are slopes in both directions', () => {
    const solution = { value: 11, values: [2, 1] };
    expect(solve(workshop)).toEqual({ status: 'optimal', solution, duals: [2, 1] });
    const variables = [{ cost: -3 }, { cost: -5 }];
    expect(solve({ ...workshop, direction: 'minimize', variables })).toMatchObject({
      duals: [-2, -1],
    });
  });

  it('solves again after each kind of change', () => {
    withModel(solver, workshop, (model) => {
      const value = (): number | undefined => model.solve().solution?.value;
      model.setVariableBounds(1, 0, 0);
      expect(value()).toBe(9);
      model.addConstraints([{ variables: [0], coefficients: [1], min: 5 }]);
      expect(model.solve()).toEqual({ status: 'infeasible' });
      model.setConstraintBounds(2, 0, 1);
      expect(value()).toBe(3);
      model.removeConstraints([2, 1]);
      expect(value()).toBe(12);
      model.removeConstraints([0]);
      expect(model.solve()).toEqual({ status: 'unbounded' });
      model.setVariableBounds(0, 2, 1);
      expect(model.solve()).toEqual({ status: 'infeasible' });
    });
  });

  it('takes new columns, whole or not', () => {
    withModel(solver, workshop, (model) => {
      model.addVariables([{ cost: 10, constraints: [1], coefficients: [2] }]);
      expect(model.solve().solution).toEqual({ value: 15, values: [0, 0, 1.5] });
      model.addVariables([{ cost: 20, integer: true, constraints: [1], coefficients: [2] }]);
      expect(model.solve().solution?.value).toBe(25);
    });
  });

  it('agrees with enumeration on an integer programme', () => {
    const program = knapsack(10, 2);
    const dot = (weights: readonly number[], set: number): number =>
      weights.reduce((sum, weight, i) => sum + weight * ((set >> i) & 1), 0);
    const costs = program.variables.map(({ cost }) => cost);
    const values = Array.from({ length: 1024 }, (_, set) =>
      program.constraints.every((row) => dot(row.coefficients, set) <= row.max!)
        ? dot(costs, set)
        : 0,
    );
    const solution = { value: Math.max(...values) };
    expect(solve(program)).toMatchObject({ status: 'optimal', solution, duals: [] });
  });

  it.each([false, true])('tells unbounded from infeasible (integer: %s)', (integer) => {
    const program = (min: number): LinearProgram => ({
      direction: 'maximize',
      variables: [1, 0, 0, 0].map((cost) => ({ cost, integer })),
      constraints: [
        { variables: [1, 2], coefficients: [1, -1], min },
        { variables: [2, 3], coefficients: [1, -1], min },
        { variables: [3, 1], coefficients: [1, -1], min },
      ],
    });
    expect(solve(program(1))).toEqual({ status: 'infeasible' });
    withModel(solver, program(0), (model) => {
      expect(model.solve()).toEqual({ status: 'unbounded' });
      model.setVariableBounds(0, 0, 7);
      expect(model.solve().solution?.value).toBe(7);
    });
  });

  it('solves a programme without variables', () => {
    const empty = { direction: 'minimize', variables: [], constraints: [] } as const;
    expect(solve(empty).solution).toEqual({ value: 0, values: [] });
    const constraints = [{ variables: [], coefficients: [], min: 1 }];
    expect(solve({ ...empty, constraints }).status).toBe('infeasible');
  });

  it.each([false, true])('stops when time is up, and goes on later (integer: %s)', (integer) => {
    withModel(solver, knapsack(14, 3, integer), (model) => {
      expect(model.solve({ seconds: 0 })).toMatchObject({ status: 'stopped', bound: Infinity });
      expect(model.solve().status).toBe('optimal');
    });
  });

  it('keeps a start and a valid bound at the node limit', () => {
    const program = knapsack(40, 5);
    const start = program.variables.map((_, i) => (i < 5 ? 1 : 0));
    const result = solveProgram(solver, program, { nodes: 0, start });
    if (result.status !== 'stopped') throw new Error(result.status);
    expect(result.solution!.value).toBeGreaterThanOrEqual(2500);
    expect(result.bound).toBeGreaterThan(result.solution!.value);
  });

  it('frees a model when its user throws', () => {
    let kept: LinearModel | undefined;
    const use = (model: LinearModel): never => {
      kept = model;
      throw new Error('mine');
    };
    expect(() => withModel(solver, workshop, use)).toThrow('mine');
    expect(() => kept!.solve()).toThrow('after disposal');
    expect(() => kept!.dispose()).not.toThrow();
  });

  it('refuses what the solver would misread', () => {
    const row = (variables: number[], coefficients: number[]) => () =>
      solve({ ...workshop, constraints: [{ variables, coefficients }] });
    expect(row([0, 2], [1, 1])).toThrow('constraint 0 must be a whole number from 0 to 1, got 2');
    expect(row([0, 0], [1, 1])).toThrow('listed once');
    expect(row([0], [1, 1])).toThrow('number of coefficients');
    expect(row([0], [1e-12])).toThrow('got 1e-12');
    expect(() => solve({ ...workshop, variables: [{ cost: NaN }] })).toThrow('cost of variable 0');
    expect(() => solve({ ...workshop, variables: [{ cost: 1, max: 1e25 }] })).toThrow('the max');
    expect(() => solveProgram(solver, workshop, { seconds: -1 })).toThrow('seconds');
    expect(() => solveProgram(solver, workshop, { start: [1] })).toThrow('length of start');
  });
});
