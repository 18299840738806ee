import type { DefaultTheme } from 'vitepress';
import { categories, sections } from '../sections';
import { addressOf, exported, folderOf } from './links';
import { chapters, examplePages, pageOf, titleOf } from './manual';

type Item = DefaultTheme.SidebarItem;

const itemOf = (path: string): Item => ({ text: titleOf(path), link: `/${pageOf(path)}` });

function contentsOf(category: string): Item[] {
  const own = [...exported.values()].filter((item) => item.category === category);
  const functions = own
    .filter(({ isType }) => !isType)
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const types =
    own.length > functions.length ? [{ text: 'Types', link: `${folderOf(category)}types` }] : [];
  return [...functions.map((item) => ({ text: item.name, link: addressOf(item) })), ...types];
}

/** The reference's menu, which lists the functions of the `open` category alone. */
const reference = (open?: string): Item[] =>
  Object.entries(sections).map(([text, own]) => ({
    text,
    items: own.map((category) => ({
      text: category,
      link: folderOf(category),
      items: category === open ? contentsOf(category) : undefined,
    })),
  }));

export const sidebars = (): DefaultTheme.SidebarMulti => ({
  ...Object.fromEntries(categories.map((category) => [folderOf(category), reference(category)])),
  '/api/': reference(),
  '/examples/': [{ text: 'Examples', items: ['docs/papers.md', ...examplePages()].map(itemOf) }],
  '/': Object.entries(chapters).map(([text, paths]) => ({ text, items: paths.map(itemOf) })),
});
