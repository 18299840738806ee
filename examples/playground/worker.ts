import { plotHistory } from 'allele/plot';
import type { Frame, Settings } from './problem';
import { problems } from './problems';

/** The page sends the settings once, and then null for each further view that it wants. */
export type Request = Settings | null;

export type Reply =
  | { readonly error: string }
  | (Omit<Frame, 'picture'> & {
      readonly done: boolean;
      readonly pictures: Readonly<Record<'solution' | 'fitness' | 'diversity', string>>;
    });

const CHART = { width: 420, height: 214 };

function* views(settings: Settings): Generator<Reply, void> {
  const problem = problems[settings.problem];
  const { measures } = problem;
  const history: Omit<Frame, 'picture'>[] = [];
  for (const { picture, ...frame } of problem.frames(settings)) {
    history.push(frame);
    // Early generations change most, so each is shown. Later ones go by in growing strides.
    const done = frame.generation === settings.generations;
    if (!done && frame.generation % Math.ceil((frame.generation + 1) / 100) !== 0) continue;
    const spread = history.map(({ generation, evaluations, diversity }) => ({
      generation,
      evaluations,
      best: NaN,
      mean: diversity,
    }));
    const pictures = {
      solution: picture(),
      fitness: plotHistory(history, { ...CHART, label: measures.best }),
      diversity: plotHistory(spread, { ...CHART, label: measures.diversity }),
    };
    yield { ...frame, done, pictures };
  }
}

let run: Generator<Reply, void> | undefined;

onmessage = ({ data }: MessageEvent<Request>) => {
  try {
    if (data) run = views(data);
    const reply = run?.next().value;
    if (reply) postMessage(reply);
  } catch (error) {
    postMessage({ error: (error as Error).message } satisfies Reply);
  }
};
