import { addons } from 'storybook/manager-api';
import { theme } from './theme.ts';

addons.setConfig({ theme, layout: { showPanel: false } });

// Storybook ends the title of every page with its own name, and has no option for another.
new MutationObserver(() => {
  if (!document.title.endsWith('Storybook')) return;
  const path = document.title.replace(/ ?[⋅-]? ?Storybook$/, '').split(' - ')[0]!;
  const page = path.split(' / ').at(-1);
  document.title = page && page !== 'Fieldwright' ? `${page} · Fieldwright` : 'Fieldwright';
}).observe(document.head, { childList: true, characterData: true, subtree: true });
