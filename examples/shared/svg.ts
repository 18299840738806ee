/** Finished markup. Plain strings are always text, so a name from a file cannot become a tag. */
export interface Markup {
  readonly markup: string;
}

export type Content = Markup | string | readonly Content[];

const escaped = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')
    .replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);

function render(content: Content): string {
  if (typeof content === 'string') return escaped(content);
  return 'markup' in content ? content.markup : content.map(render).join('');
}

/** An element, such as `element('text', { x: 10, y: 20 }, name)`. */
export function element(
  tag: string,
  attributes: Readonly<Record<string, string | number>>,
  content: Content = [],
): Markup {
  const pairs = Object.entries(attributes).map(
    ([name, value]) => ` ${name}="${typeof value === 'number' ? round(value) : escaped(value)}"`,
  );
  return { markup: `<${tag}${pairs.join('')}>${render(content)}</${tag}>` };
}

/** A whole picture on white. Its title takes the top 40 pixels. */
export function drawing(
  { width, height, title }: { width: number; height: number; title: string },
  content: Content,
): string {
  const root = { xmlns: 'http://www.w3.org/2000/svg', viewBox: `0 0 ${width} ${height}` };
  const type = { 'font-family': 'system-ui, sans-serif', 'font-size': 12, fill: '#1f2937' };
  const { markup } = element('svg', { ...root, width, height, ...type, role: 'img' }, [
    element('title', {}, title),
    element('rect', { width, height, fill: '#fff' }),
    element('text', { x: 20, y: 27, 'font-size': 16, 'font-weight': 600 }, title),
    content,
  ]);
  return `${markup}\n`;
}

/** A colour for each index; neighbouring indices are far apart in hue. */
export const colour = (index: number): string =>
  `hsl(${Math.round(215 + index * 137.508) % 360}, 62%, ${index % 2 ? 52 : 42}%)`;

const round = (value: number): number => Math.round(value * 100) / 100;

/** Maps `[x, y]` into a picture, below its title: undistorted, centred, and with y upwards. */
export function fitPoints(
  points: readonly (readonly number[])[],
  { width, height }: { width: number; height: number },
): (point: readonly number[]) => [number, number] {
  const [across, up] = [0, 1].map((axis) => {
    const low = points.reduce((least, point) => Math.min(least, point[axis]), Infinity);
    const high = points.reduce((most, point) => Math.max(most, point[axis]), -Infinity);
    return { middle: (low + high) / 2, span: high - low };
  });
  const unit = Math.max(across.span / (width - 60), up.span / (height - 90)) || 1;
  return ([x, y]) => [
    round(width / 2 + (x - across.middle) / unit),
    round(height / 2 + 15 - (y - up.middle) / unit),
  ];
}
