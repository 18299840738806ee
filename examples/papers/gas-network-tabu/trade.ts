import type { Mutation, Random } from 'allele';
import type { Hydraulics } from './hydraulics';
import type { Design } from './network';

/** How far a pipe's saving for each unit of pressure may be misjudged, so that repairs vary. */
const NOISE = 1;

/** Changes a design in place by what each step saves for the pressure that it costs. */
class Trader {
  private readonly margins;

  constructor(
    private readonly hydraulics: Hydraulics,
    size: number,
  ) {
    this.margins = { slack: new Float64Array(size), floor: new Int32Array(size) };
  }

  /** Narrows pipes other than `kept`, the best bargain first, until none can be. */
  narrowAll(design: number[], kept: number, random: Random, expired: () => boolean): number[] {
    const { hydraulics } = this;
    for (let steps = 1; steps % 64 > 0 || !expired(); steps++) {
      const { slack, floor } = hydraulics.margins(design, this.margins);
      let [choice, best] = [-1, -1];
      for (let pipe = 0; pipe < design.length; pipe++) {
        const level = design[pipe];
        if (level === floor[pipe] || pipe === kept) continue;
        if (hydraulics.lossChange(pipe, level, level - 1) > slack[pipe]) continue;
        const worth = this.worth(pipe, level, kept < 0 ? undefined : random);
        if (worth > best) [choice, best] = [pipe, worth];
      }
      if (choice < 0) break;
      design[choice]--;
    }
    return design;
  }

  /** Widens pipes above the nodes that lack pressure, the cheapest first. False if none may be. */
  repair(design: number[], kept: number, random: Random): boolean {
    const { hydraulics } = this;
    for (;;) {
      const { slack } = hydraulics.margins(design, this.margins);
      let [choice, best, isShort] = [-1, Infinity, false];
      for (let pipe = 0; pipe < design.length; pipe++) {
        if (slack[pipe] >= 0) continue;
        isShort = true;
        const parent = hydraulics.parents[pipe];
        if (pipe === kept || design[pipe] === (parent < 0 ? hydraulics.top : design[parent]))
          continue;
        const worth = this.worth(pipe, design[pipe] + 1, random);
        if (choice < 0 || worth < best) [choice, best] = [pipe, worth];
      }
      if (choice < 0) return !isShort;
      design[choice]++;
    }
  }

  /** The cost for each unit of squared pressure between a level and the one below it. */
  private worth(pipe: number, level: number, random?: Random): number {
    const loss = this.hydraulics.lossChange(pipe, level, level - 1);
    const saving = this.hydraulics.costChange(pipe, level - 1, level);
    return loss > 0 ? (saving / loss) * (1 + NOISE * (random?.float() ?? 0)) : Infinity;
  }
}

export interface Trading {
  /** A design narrowed greedily from the widest. */
  readonly start: (context: { random: Random; expired: () => boolean }) => Design;
  /** Forces one pipe wider or narrower, with those that must follow it, and adapts the others. */
  readonly trade: Mutation<Design>;
}

export function trading(hydraulics: Hydraulics): Trading {
  const { parents, top } = hydraulics;
  const trader = new Trader(hydraulics, parents.length);
  const never = (): boolean => false;
  return {
    start: ({ random, expired }) =>
      trader.narrowAll(
        Array.from(parents, () => top),
        -1,
        random,
        expired,
      ),
    trade(given, { random }) {
      // Only pipes at the edge of a wider stretch, or in one, are worth forcing.
      const open = [...given.keys()].filter((i) => parents[i] < 0 || given[parents[i]] > 0);
      if (!open.length || !top) return given;
      const pipe = random.pick(open);
      const design = [...given];
      if (design[pipe] === 0 || (design[pipe] < top && random.chance(0.5)))
        hydraulics.widen(design, pipe);
      else {
        design[pipe]--;
        for (let i = pipe + 1; i < design.length; i++) {
          if (parents[i] >= 0) design[i] = Math.min(design[i], design[parents[i]]);
        }
        if (!trader.repair(design, pipe, random)) return given;
      }
      return trader.narrowAll(trader.narrowAll(design, pipe, random, never), -1, random, never);
    },
  };
}
