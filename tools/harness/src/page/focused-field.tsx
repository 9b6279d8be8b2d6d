import type { ElementType } from 'react';
import { mount } from './mount.tsx';
import { descriptionOf, nextFrame } from './stage.ts';
import { heldIn, Owner } from './owner.tsx';

/** Mounts a field under an owner in a form, and gives it focus. `held` and `said` wait for React. */
export function focusedField(field: ElementType, props: object = {}, dir = 'ltr') {
  const { container, input } = mount(
    <form dir={dir} style={{ width: 400 }}>
      <Owner field={field} {...props} />
    </form>,
  );
  input.focus();
  return {
    container,
    input,
    held: () => nextFrame().then(() => heldIn(container)),
    said: () => nextFrame().then(() => descriptionOf(input)),
  };
}
