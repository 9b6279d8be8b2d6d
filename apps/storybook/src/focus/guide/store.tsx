import { createFocusGroup } from '@fieldwright/focus';
import { FocusGroup } from '@fieldwright/focus/react';

const group = createFocusGroup<'search' | 'note'>();
group.subscribe((current, previous) => console.log(previous, '→', current));
group.focus('search');

export default function Search() {
  return (
    <FocusGroup group={group}>
      <input ref={group.ref('search')} aria-label="Search" />
    </FocusGroup>
  );
}
