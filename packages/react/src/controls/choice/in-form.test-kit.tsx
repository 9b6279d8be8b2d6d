import { mount } from '@fieldwright/harness/mount';
import type { ReactNode } from 'react';
import { vi } from 'vitest';

/** Mounts fields in a plain form. `submitted` gets the entries named `field`. */
export function inForm(fields: ReactNode) {
  const submitted = vi.fn();
  const tree = (children: ReactNode) => (
    <form onSubmit={(event) => (event.preventDefault(), submitted(entries()))}>{children}</form>
  );
  const { container, render, input } = mount(tree(fields));
  const form = container.querySelector('form')!;
  const entries = () => new FormData(form).getAll('field');
  const message = () => form.querySelector('.fw-field > .fw-messages')!.textContent;
  return { form, input, submitted, entries, message, update: (next: ReactNode) => render(tree(next)) };
}
