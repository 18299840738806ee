import { cooled } from '../../local-search/search/metropolis';
import { observe, regulate, type Heat } from '../../local-search/search/thermostat';
import { WARM_UP, type Pace } from './schedule';

/** The warm-up first accepts so many times the share with which it ends, so that the walk does not freeze on its way down. */
const WARM_UP_FACTOR = 3;
const MOST_ACCEPTANCE = 0.3;
/** Until both have passed, the temperature may be far from right, and moves by a factor of up to e at a time. */
const SETTLING_PROGRESS = 0.02;
const SETTLING_TRIALS = 100;
/** How far its logarithm may move at a time in the rest of the warm-up, and over a whole cooling after that. */
const WARM_UP_REACH = 0.12;
const TOTAL_REACH = 30;
/** Over the main part of a cooling the temperature falls at least by this factor. Most problems freeze within such a range. */
const MAIN_PART = 0.8;
const TEMPERATURE_FALL = 7;
/** It falls faster if the share of accepted moves would otherwise fall by less than this factor. */
const ACCEPTANCE_FALL = 7;
/** A move counts by the root of its loss, up to so many temperatures. Tiny losses are always accepted, and say little. */
const MOST_COUNTED_LOSS = 30;
/** If the accepted losses are below this share of the temperature, it lies between two scales of the fitness, and hurries on. */
const IDLE_LOSS = 0.5;
const IDLE_HASTE = 2;

/** The share of worsening moves to accept: in the warm-up, about so many, and after it at most. */
function acceptanceAt({ progress, firstAcceptance, lastAcceptance }: Pace): number {
  const hottest = Math.min(MOST_ACCEPTANCE, WARM_UP_FACTOR * firstAcceptance);
  if (progress < WARM_UP) return cooled(hottest, firstAcceptance, progress / WARM_UP);
  const between = Math.max(lastAcceptance, firstAcceptance / ACCEPTANCE_FALL);
  return progress < MAIN_PART
    ? cooled(firstAcceptance, between, progress / MAIN_PART)
    : cooled(between, lastAcceptance, (progress - MAIN_PART) / (1 - MAIN_PART));
}

/**
 * Sets a cooling's temperature, whatever the fitness's units. A warm-up finds the one at which a given share of
 * worsening moves is accepted, and from there it falls geometrically. The share alone would be a poor guide from
 * then on, since a frozen walk still accepts many moves that it soon undoes.
 */
export class AcceptanceControl {
  private readonly heat: Heat;

  constructor(heat: Readonly<Heat>) {
    this.heat = { ...heat };
  }

  /** 0 until the first worsening move. */
  get temperature(): number {
    return this.heat.temperature;
  }

  noteMove(loss: number): void {
    const { heat } = this;
    observe(heat, loss, Math.sqrt(Math.min(MOST_COUNTED_LOSS, loss / heat.temperature)));
  }

  /** @param passed - The share of the cooling since the last adjustment. */
  adjust(pace: Pace, passed: number, trials: number): void {
    const { heat } = this;
    const share = acceptanceAt(pace);
    if (pace.progress < SETTLING_PROGRESS || trials < SETTLING_TRIALS) regulate(heat, share, 1);
    else if (pace.progress < WARM_UP) regulate(heat, share, WARM_UP_REACH);
    else {
      const reach = Math.min(1, TOTAL_REACH * passed);
      const isIdle = heat.slope < IDLE_LOSS * heat.accepted;
      const fall = isIdle
        ? Math.exp(IDLE_HASTE * reach)
        : (TEMPERATURE_FALL * (pace.strictness ?? 1)) ** (passed / MAIN_PART);
      const most = heat.temperature / fall;
      regulate(heat, share, reach);
      heat.temperature = Math.min(most, heat.temperature);
    }
  }

  save(): Heat {
    return { ...this.heat };
  }
}
