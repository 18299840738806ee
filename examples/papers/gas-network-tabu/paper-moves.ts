import type { Neighbourhood } from 'allele';
import type { Hydraulics } from './hydraulics';
import type { Design } from './network';

/**
 * The paper's moves, for a search that takes the first that improves. Each pipe, the deepest first,
 * may drop to its lowest feasible level. The last move widens a random pipe, and is never tabu.
 */
export function paperMoves(hydraulics: Hydraulics): Neighbourhood<Design> {
  return (design, { random }) => {
    const { slack, floor } = hydraulics.margins(design);
    const count = design.length;
    const narrow = [...design.keys()].filter((pipe) => design[pipe] < hydraulics.top);
    const raised = narrow.length ? random.pick(narrow) : -1;
    const pipeOf = (move: number): number => (move < count ? count - 1 - move : raised);

    function lowest(pipe: number): number {
      let level = design[pipe];
      while (
        level > floor[pipe] &&
        hydraulics.lossChange(pipe, design[pipe], level - 1) <= slack[pipe]
      )
        level--;
      return level;
    }

    const neighbour = (move: number): Design =>
      move < count
        ? design.with(pipeOf(move), lowest(pipeOf(move)))
        : hydraulics.widen([...design], raised);

    return {
      size: count + +(raised >= 0),
      neighbour,
      delta(move) {
        if (move === count) return hydraulics.cost(neighbour(move)) - hydraulics.cost(design);
        const pipe = pipeOf(move);
        const level = lowest(pipe);
        return level < design[pipe] ? hydraulics.costChange(pipe, design[pipe], level) : NaN;
      },
      adds: (move) => (move < count ? pipeOf(move) : []),
      drops: pipeOf,
    };
  };
}
