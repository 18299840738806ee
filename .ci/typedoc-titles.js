import { Converter } from 'typedoc';

/** Names each page of the manual by its heading, so that the pages need no front matter. */
export function load(app) {
  app.converter.on(Converter.EVENT_CREATE_DOCUMENT, (_, page) => {
    page.name = /^# (.+)/m.exec(page.content[0]?.text ?? '')?.[1] ?? page.name;
  });
}
