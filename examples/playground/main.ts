import type { Settings } from './problem';
import { problems } from './problems';
import type { Reply, Request } from './worker';

const FRAME_MILLISECONDS = 40;

const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
const form = byId<HTMLFormElement>('settings');
const problemList = byId<HTMLSelectElement>('problem');
const seedField = byId<HTMLInputElement>('seed');
const generationsField = byId<HTMLInputElement>('generations');
const fileField = byId<HTMLInputElement>('file');
const pauseButton = byId<HTMLButtonElement>('pause');

let file: Settings['file'];
let worker: Worker | undefined;
let paused = false;
/** A view that came while paused, and is shown on resuming. */
let held: Reply | undefined;

function readSettings(): Settings {
  const lists = [...byId('slots').querySelectorAll('select')];
  return {
    problem: problemList.value as Settings['problem'],
    chosen: Object.fromEntries(lists.map((list) => [list.name, list.selectedIndex])),
    seed: seedField.valueAsNumber,
    generations: generationsField.valueAsNumber,
    file,
  };
}

function showSlots(): void {
  const { slots } = problems[problemList.value as Settings['problem']];
  const labels = Object.entries(slots).map(([name, codes]) => {
    const list = Object.assign(document.createElement('select'), { name });
    list.append(
      ...codes.map((code) => new Option(code.replace(/(Crossover|Mutation|Selection)?\(.*/, ''))),
    );
    const label = document.createElement('label');
    label.append(name[0].toUpperCase() + name.slice(1), list);
    return label;
  });
  byId('slots').replaceChildren(...labels);
  byId('cities').hidden = problemList.value !== 'tour';
}

function setPaused(value: boolean): void {
  paused = value;
  pauseButton.textContent = paused ? 'Resume' : 'Pause';
}

function show(reply: Reply): void {
  const isOver = 'error' in reply || reply.done;
  pauseButton.disabled = isOver;
  if ('error' in reply) {
    byId('error').textContent = reply.error;
    byId('status').textContent = '';
    for (const figure of document.querySelectorAll('figure')) figure.replaceChildren();
    return;
  }
  const { generation, evaluations, best, done, pictures } = reply;
  // The plots escape all text, a file's name for its instance included.
  for (const [id, svg] of Object.entries(pictures)) byId(id).innerHTML = svg;
  const figures = `${evaluations.toLocaleString('en')} evaluations, best ${Number(best.toPrecision(6))}`;
  byId('status').textContent =
    `${done ? 'Finished at generation' : 'Generation'} ${generation}: ${figures}`;
  const asked = worker;
  if (!done) setTimeout(() => asked?.postMessage(null satisfies Request), FRAME_MILLISECONDS);
}

/** A new worker each time, so that a slow generation never delays the next run. */
function restart(): void {
  if (!form.reportValidity()) return;
  const settings = readSettings();
  byId('code').textContent = problems[settings.problem].code(settings);
  byId('copy').textContent = 'Copy';
  byId('error').textContent = '';
  byId('status').textContent = 'Starting';
  byId('forget').hidden = !file;
  byId('source').textContent = file?.name ?? 'Or drop it anywhere on the page.';
  setPaused(false);
  held = undefined;
  worker?.terminate();
  worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<Reply>) => (paused ? (held = data) : show(data));
  worker.onerror = ({ message }) => show({ error: message ?? 'The worker did not start.' });
  worker.postMessage(settings satisfies Request);
}

async function open(chosen: File | undefined): Promise<void> {
  if (!chosen) return;
  try {
    file = { name: chosen.name, bytes: new Uint8Array(await chosen.arrayBuffer()) };
  } catch {
    byId('error').textContent = `${chosen.name} cannot be read as a file.`;
    return;
  }
  fileField.value = '';
  if (problemList.value !== 'tour') {
    problemList.value = 'tour';
    showSlots();
  }
  restart();
}

form.onchange = ({ target }) => {
  if (target === fileField) return void open(fileField.files?.[0]);
  if (target === problemList) showSlots();
  restart();
};
form.onsubmit = (event) => {
  event.preventDefault();
  restart();
};
pauseButton.onclick = () => {
  setPaused(!paused);
  if (!paused && held) show(held);
  held = undefined;
};
byId('reseed').onclick = () => {
  seedField.valueAsNumber = 1 + (crypto.getRandomValues(new Uint32Array(1))[0] % 999_999);
  restart();
};
byId('forget').onclick = () => {
  file = undefined;
  restart();
};
byId('copy').onclick = async () => {
  getSelection()?.selectAllChildren(byId('code'));
  const copied = await navigator.clipboard?.writeText(byId('code').textContent ?? '').then(
    () => true,
    () => false,
  );
  byId('copy').textContent = copied ? 'Copied' : 'Selected: press Ctrl-C';
};
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  event.preventDefault();
  void open(event.dataTransfer?.files[0]);
};

problemList.append(...Object.entries(problems).map(([name, { title }]) => new Option(title, name)));
showSlots();
restart();
