import type { Range, Row, Rules } from './problem';

/** The last shift, its run, the run of working days, the days worked, and then each shift's total. */
type State = readonly number[];

const MAX_STATES = 1_000_000;
const within = (value: number, { min, max }: Range): boolean => value >= min && value <= max;

/** Counting stops at the minimum if the maximum is out of reach, so that more states coincide. */
const count = (value: number, { min, max }: Range, reach: number): number =>
  max >= reach ? Math.min(value, min) : value;

/** The state after one more day, with `left` days to go; undefined if a rule is broken. */
function advance(rules: Rules, state: State, shift: number, left: number): State | undefined {
  const { days, workingDays, workingRun, shiftRuns, shiftTotals } = rules;
  const off = rules.shifts - 1;
  const [last, run, working, worked] = state;
  const works = shift !== off;
  const began = left < days - 1;
  if (began && shift !== last && (run < shiftRuns[last].min || (last !== off && shift < last)))
    return;
  if (!works && last !== off && working < workingRun.min) return;
  const next = state.slice();
  next[0] = shift;
  next[1] = shift === last ? run + 1 : 1;
  next[2] = works ? working + 1 : 0;
  next[3] = worked + +works;
  next[4 + shift]++;
  if (next[1] > shiftRuns[shift].max || next[1] + left < shiftRuns[shift].min) return;
  if (works && (next[2] > workingRun.max || next[2] + left < workingRun.min)) return;
  if (!within(next[3], { min: workingDays.min - left, max: workingDays.max })) return;
  if (next[4 + shift] > shiftTotals[shift].max) return;
  let owed = 0;
  for (let s = 0; s <= off; s++) owed += Math.max(0, shiftTotals[s].min - next[4 + s]);
  if (owed > left) return;
  const most = works ? workingDays.max : days - workingDays.min;
  next[1] = count(next[1], shiftRuns[shift], works ? Math.min(most, workingRun.max) : most);
  next[4 + shift] = count(next[4 + shift], shiftTotals[shift], most);
  return next;
}

/** For each day, the state that each state and shift lead to, or -1. */
function explore(rules: Rules): number[][] {
  const { days, shifts } = rules;
  let states: State[] = [[shifts - 1, ...new Array<number>(3 + shifts).fill(0)]];
  let total = 0;
  return Array.from({ length: days }, (_, day) => {
    const numbers = new Map<string, number>();
    const reached: State[] = [];
    const arcs: number[] = [];
    for (const state of states) {
      for (let shift = 0; shift < shifts; shift++) {
        const next = advance(rules, state, shift, days - 1 - day);
        const key = next ? String.fromCharCode(...next) : '';
        if (next && !numbers.has(key)) numbers.set(key, reached.push(next) - 1);
        arcs.push(numbers.get(key) ?? -1);
      }
      if (total + reached.length > MAX_STATES) {
        throw new Error(`the case needs more than ${MAX_STATES} states; drop some shift totals`);
      }
    }
    total += (states = reached).length;
    return arcs;
  });
}

/**
 * A layered graph whose paths are exactly the legal rows, since its nodes carry the rules' counters.
 * Node 0 is barred and leads to itself, node 1 is the end, and every arc leads to a lower number.
 */
export class RowGraph {
  readonly root: number;
  private readonly shifts: number;
  private readonly arcs: Int32Array;
  /** For each day, the number after its last node. */
  private readonly ends: number[] = [];
  private readonly values: Float64Array;

  constructor(rules: Rules) {
    const shifts = (this.shifts = rules.shifts);
    const arcs = new Array<number>(2 * shifts).fill(0);
    let later: number[] | undefined;
    // Going backwards merges states that have the same future, and drops those that have none.
    for (const layer of explore(rules).reverse()) {
      const nodes = new Map([[arcs.slice(0, shifts).join(), 0]]);
      const targets = layer.map((state) => (state < 0 ? 0 : (later?.[state] ?? 1)));
      later = Array.from({ length: layer.length / shifts }, (_, state) => {
        const own = targets.slice(state * shifts, (state + 1) * shifts);
        const key = own.join();
        const node = nodes.get(key) ?? arcs.push(...own) / shifts - 1;
        nodes.set(key, node);
        return node;
      });
      this.ends.unshift(arcs.length / shifts);
    }
    this.root = later?.[0] ?? 0;
    if (!this.root) throw new Error('no schedule of one nurse keeps all the rules of the case');
    this.arcs = Int32Array.from(arcs);
    this.values = new Float64Array(arcs.length / shifts);
    this.values[0] = Infinity;
  }

  next(node: number, shift: number): number {
    return this.arcs[node * this.shifts + shift];
  }

  /** Where days `from` to `to - 1` of a row lead from a node; 0 if they break a rule. */
  follow(node: number, row: Row, from = 0, to = row.length): number {
    for (let day = from; day < to && node; day++) node = this.next(node, row[day]);
    return node;
  }

  allows(row: Row): boolean {
    return this.follow(this.root, row) === 1;
  }

  /** The legal row of least cost, given a cost for each slot. */
  cheapest(costs: ArrayLike<number>): Row {
    const { shifts, arcs, ends, values } = this;
    for (let day = ends.length - 1, node = 2; day >= 0; day--) {
      for (const end = ends[day], slot = day * shifts; node < end; node++) {
        let least = Infinity;
        for (let shift = 0; shift < shifts; shift++) {
          const value = costs[slot + shift] + values[arcs[node * shifts + shift]];
          if (value < least) least = value;
        }
        values[node] = least;
      }
    }
    let node = this.root;
    return ends.map((_, day) => {
      let shift = 0;
      while (costs[day * shifts + shift] + values[this.next(node, shift)] > values[node]) shift++;
      node = this.next(node, shift);
      return shift;
    });
  }
}
