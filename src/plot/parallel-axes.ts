import { linearAxis } from './axis';
import { clip, FAINT, INK, label, MUTED, PRIMARY, stroke, through, topOf } from './picture';
import type { Pixel, PlotOptions } from './picture';

type Vectors = readonly (readonly number[])[];

/** More lines than this only darken the picture. */
const MAX_LINES = 1000;

/** Keeps a tick's text readable over the lines. */
const HALO = `fill="${INK}" stroke="#fff" stroke-width="3" paint-order="stroke"`;

function evenSample(vectors: Vectors): Vectors {
  const stride = Math.ceil(vectors.length / MAX_LINES);
  return vectors.filter((_, i) => i % stride === 0);
}

/** An upright axis for each objective, on its own scale, and a line across them for each point. */
export function parallelAxes(
  frame: Required<PlotOptions>,
  labels: readonly string[],
  found: Vectors,
  reference: Vectors,
): string[] {
  const [top, bottom] = [topOf(frame) + 16, frame.height - 44];
  const left = Math.min(80, frame.width / 5);
  const gap = (frame.width - 2 * left) / (labels.length - 1);
  const all = [...found, ...reference];
  const axes = labels.map((_, i) => {
    const values = all.map((vector) => vector[i]);
    return linearAxis(values, (bottom - top) / 55);
  });
  const at = (axis: number, share: number): Pixel => [
    left + axis * gap,
    bottom - share * (bottom - top),
  ];

  function lines(vectors: Vectors, colour: string): string[] {
    const opacity = Math.max(0.1, Math.min(0.9, 4 / Math.sqrt(vectors.length))).toFixed(2);
    return vectors.map((vector) => {
      const path = through(vector.map((value, i) => at(i, axes[i].share(value))));
      return stroke(path, colour, 1.25, Number(opacity));
    });
  }

  const scales = axes.flatMap(({ ticks }, i) => [
    stroke(through([at(i, 0), at(i, 1)]), MUTED, 1),
    ...ticks.map(({ share, text }) => {
      const [x, y] = at(i, share);
      return label(x - 6, y + 4, text, 'end', HALO);
    }),
    label(at(i, 0)[0], bottom + 26, clip(labels[i], Math.min(gap, 2 * left)), 'middle', HALO),
  ]);
  const shown = evenSample(found);
  const remark = `${shown.length} of ${found.length} points`;
  return [
    ...lines(evenSample(reference), FAINT),
    ...lines(shown, PRIMARY),
    ...scales,
    shown.length < found.length ? label(frame.width - 16, top - 12, remark, 'end') : '',
  ];
}
