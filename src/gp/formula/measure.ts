import type { Nodes } from '../tree/tree';
import { ColumnMachine } from './column-machine';
import { raise } from './kernels';
import { standardize, type Table } from './table';

/** The share of the target's variance that a formula leaves, which is 1 − R². It is Infinity if a row has no value. */
export type ErrorOf = (formula: Nodes) => number;

export function errorOn(table: Table, power = raise): ErrorOf {
  const machine = new ColumnMachine(table, power);
  const { targets } = table;
  const { scale, mean } = standardize(targets, new Float64Array(targets.length));
  // A constant target has no variance, so its own size stands in.
  const unit = scale || Math.abs(mean) || 1;
  return (formula) => {
    const values = machine.values(formula);
    let error = 0;
    for (let i = 0; i < targets.length; i++) error += ((values[i] - targets[i]) / unit) ** 2;
    return error >= 0 ? error : Infinity;
  };
}
