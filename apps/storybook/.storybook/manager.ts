import { STORY_PREPARED } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import { theme } from './theme.ts';

addons.setConfig({ theme, layout: { showPanel: false } });

// A playground needs the Controls and Actions panels. Every other story opens without them.
addons.register('fieldwright/panel', (api) => {
  let shownId: string | undefined;
  api.on(STORY_PREPARED, ({ id }: { id: string }) => {
    if (id !== shownId) api.togglePanel(id.endsWith('--playground'));
    shownId = id;
  });
});

// Storybook ends the title of every page with its own name, and has no option for another.
new MutationObserver(() => {
  if (!document.title.endsWith('Storybook')) return;
  const path = document.title.replace(/ ?[⋅-]? ?Storybook$/, '').split(' - ')[0]!;
  const page = path.split(' / ').at(-1);
  document.title = page && page !== 'Fieldwright' ? `${page} · Fieldwright` : 'Fieldwright';
}).observe(document.head, { childList: true, characterData: true, subtree: true });
