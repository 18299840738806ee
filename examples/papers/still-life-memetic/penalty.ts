import type { IncrementalMoves, Neighbourhood } from 'allele';
import type { Board } from './board';

/** A cell's state is its count of live neighbours, plus this if it lives. */
const ALIVE = 16;

/** The penalty of each state: K(K′ + distance from a stable count), with K = n² and K′ = 5n². */
function penaltyTable(size: number): Float64Array {
  return Float64Array.from({ length: 2 * ALIVE }, (_, state) => {
    const count = state % ALIVE;
    const degree = state < ALIVE ? +(count === 3) : Math.max(0, 2 - count, count - 3);
    return degree && size ** 2 * (5 * size ** 2 + degree);
  });
}

/** The board lies in a flat grid with two rings: the dead one, and one that is never read. */
const widthOf = (size: number): number => size + 4;
const placeOf = (size: number, i: number, j: number): number => (i + 2) * widthOf(size) + j + 2;
const stepsOf = (width: number): Int32Array =>
  Int32Array.of(-width - 1, -width, 1 - width, -1, 1, width - 1, width, width + 1);

function statesOf(board: Board): Uint8Array {
  const size = board.length;
  const states = new Uint8Array(widthOf(size) ** 2);
  const steps = stepsOf(widthOf(size));
  board.forEach((row, i) =>
    row.forEach((cell, j) => {
      if (!cell) return;
      const place = placeOf(size, i, j);
      states[place] += ALIVE;
      for (let s = 0; s < 8; s++) states[place + steps[s]]++;
    }),
  );
  return states;
}

/** The paper's fitness: dead cells plus penalties, so at most n² exactly for a still life. */
export function penalizedFitness(size: number): (board: Board) => number {
  const penalties = penaltyTable(size);
  return (board) =>
    statesOf(board).reduce((sum, state) => sum + penalties[state] - +(state >= ALIVE), size ** 2);
}

/** What all boards of one size share. */
interface Layout {
  readonly places: Int32Array;
  readonly steps: Int32Array;
  /** By state: the change of fitness when the cell flips, gains a neighbour, or loses one. */
  readonly flip: Float64Array;
  readonly gain: Float64Array;
  readonly loss: Float64Array;
}

class Flips implements IncrementalMoves<Board> {
  readonly size: number;
  private readonly states: Uint8Array;
  /** The change of the neighbours' penalties if a cell comes alive, and if it dies. */
  private readonly births: Float64Array;
  private readonly deaths: Float64Array;

  constructor(
    private readonly start: Board,
    private readonly layout: Layout,
  ) {
    const { places, steps, gain, loss } = layout;
    this.size = places.length;
    this.states = statesOf(start);
    this.births = new Float64Array(this.states.length);
    this.deaths = new Float64Array(this.states.length);
    for (const place of places) {
      for (let s = 0; s < 8; s++) {
        this.births[place] += gain[this.states[place + steps[s]]];
        this.deaths[place] += loss[this.states[place + steps[s]]];
      }
    }
  }

  delta(move: number): number {
    const place = this.layout.places[move];
    const state = this.states[place];
    return this.layout.flip[state] + (state < ALIVE ? this.births[place] : this.deaths[place]);
  }

  apply(move: number): void {
    const { places, steps } = this.layout;
    const place = places[move];
    const sign = this.states[place] < ALIVE ? 1 : -1;
    this.change(place, sign * ALIVE);
    for (let s = 0; s < 8; s++) this.change(place + steps[s], sign);
  }

  genome(): Board {
    const { start, states, layout } = this;
    return start.map((row, i) =>
      row.map((_, j) => +(states[layout.places[i * row.length + j]] >= ALIVE)),
    );
  }

  private change(place: number, amount: number): void {
    const { steps, gain, loss } = this.layout;
    const before = this.states[place];
    const after = (this.states[place] += amount);
    const birth = gain[after] - gain[before];
    const death = loss[after] - loss[before];
    for (let s = 0; s < 8; s++) {
      this.births[place + steps[s]] += birth;
      this.deaths[place + steps[s]] += death;
    }
  }
}

/** Flips of one cell, each priced in constant time. */
export function flips(size: number): Neighbourhood<Board> {
  const penalties = penaltyTable(size);
  const changes = (next: (state: number) => number): Float64Array =>
    penalties.map((penalty, state) => (penalties[next(state)] ?? 0) - penalty);
  const layout = {
    places: Int32Array.from({ length: size ** 2 }, (_, at) =>
      placeOf(size, Math.floor(at / size), at % size),
    ),
    steps: stepsOf(widthOf(size)),
    flip: changes((state) => state ^ ALIVE).map(
      (change, state) => change + (state < ALIVE ? -1 : 1),
    ),
    gain: changes((state) => state + 1),
    loss: changes((state) => state - 1),
  };
  return (board) => new Flips(board, layout);
}
