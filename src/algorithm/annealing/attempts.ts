import type { Bounds } from '../../core/context';
import type { Random, RandomState } from '../../core/random';
import type { MoveChooser } from '../../local-search/move/move-chooser';
import type { MoveContext } from '../../local-search/move/small-move';
import { drawAllowedLoss } from '../../local-search/search/metropolis';
import { restoreRandom } from '../../random/create-random';

/** A move, and how much it may lose. With `draws` it can be made again from another genome. */
export interface Attempt {
  readonly move: number;
  readonly allowedLoss: number;
  readonly draws: RandomState;
  readonly isReplay: boolean;
}

/** The most moves that wait for a replay. The longer one waits, the less its gain still holds. */
const MOST_WAITING = 64;

/** Makes a walk's moves: new ones, and replays of those that were accepted after the walk had moved on. */
export class Attempts<G> {
  private readonly waiting: Attempt[];
  private context?: MoveContext<G>;

  constructor(
    private readonly chooser: MoveChooser<G>,
    private readonly bounds: Bounds | undefined,
    replays: readonly Attempt[] | undefined,
    private readonly drawMate: (random: Random) => G,
  ) {
    this.waiting = replays?.filter(({ move }) => move < chooser.moves.length) ?? [];
  }

  next(temperature: number, random: Random): Attempt {
    return (
      this.waiting.shift() ?? {
        move: this.chooser.draw(random),
        allowedLoss: drawAllowedLoss(temperature, random),
        draws: random.save(),
        isReplay: false,
      }
    );
  }

  /** The genome after the move. Call it straight after {@link next}, while `random` stands at the attempt's draws. */
  apply({ move, draws, isReplay }: Attempt, genome: G, random: Random): G {
    const context = this.contextFor(isReplay ? restoreRandom(draws) : random);
    return this.chooser.moves[move].mutation(genome, context);
  }

  /** Has a move made again, but only once. */
  replay({ move, allowedLoss, draws, isReplay }: Attempt): void {
    if (!isReplay && this.waiting.length < MOST_WAITING)
      this.waiting.push({ move, allowedLoss, draws, isReplay: true });
  }

  save(): Attempt[] {
    return this.waiting.slice();
  }

  private contextFor(random: Random): MoveContext<G> {
    if (this.context?.random !== random)
      this.context = { random, mate: () => this.drawMate(random), bounds: this.bounds };
    return this.context;
  }
}
