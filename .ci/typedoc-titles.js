import { Converter } from 'typedoc';

/** Groups the pages and names each by its heading, so that the pages need no front matter. */
export function load(app) {
  app.converter.on(Converter.EVENT_CREATE_DOCUMENT, (_, page) => {
    page.frontmatter.group = page.name.endsWith('README') ? 'Examples' : 'Manual';
    page.name = /^# (.+)/m.exec(page.content[0]?.text ?? '')?.[1] ?? page.name;
  });
}
