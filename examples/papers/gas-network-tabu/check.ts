import { ensure } from '../../runner';
import type { Design, Network } from './network';

/** Throws unless every pressure is met and no pipe is wider than its feeder; returns the cost. */
export function checkDesign(
  { pipes, catalogue, sourcePressure, friction }: Network,
  design: Design,
): number {
  ensure(
    design.length === pipes.length && design.every((level) => catalogue[level]),
    'a pipe has no size',
  );
  const squares: number[] = [];
  return pipes.reduce((cost, { node, parent, length, flow, pressure }, i) => {
    const { diameter, price } = catalogue[design[i]];
    squares[i] =
      (squares[parent] ?? sourcePressure ** 2) - (friction * length * flow ** 2) / diameter ** 5;
    ensure(squares[i] >= pressure ** 2 - 1e-9 * sourcePressure ** 2, `node ${node} lacks pressure`);
    ensure(
      parent < 0 || design[i] <= design[parent],
      `the pipe to ${node} is wider than its feeder`,
    );
    return cost + price * length;
  }, 0);
}
