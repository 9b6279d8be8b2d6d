import { heldIn, Owner } from '@fieldwright/harness/owner';
import { nextFrame } from '@fieldwright/harness/stage';
import type { ElementType } from 'react';
import { vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { mountForm, shownBy } from '../../core/controller/form.test-kit.tsx';

export const popup = () => document.querySelector<HTMLElement>('[role=dialog]');
export const cell = (day: string) => document.querySelector<HTMLElement>(`[data-date="${day}"]`)!;
export const focusedDay = () => (document.activeElement as HTMLElement).dataset.date;
export const daysWith = (attribute: string) =>
  [...document.querySelectorAll<HTMLElement>(`.fw-day[${attribute}]`)].map(({ dataset }) => dataset.date);
export const monthsOnShow = () => [...document.querySelectorAll('[role=grid]')].map(({ ariaLabel }) => ariaLabel);

/** `force` also clicks what is `aria-disabled`, as a person can. */
export async function clickOn(element: Element): Promise<void> {
  await userEvent.click(element, { force: true });
  await nextFrame();
}

/** A field with a calendar, under an app that owns its value, in a plain form. */
export function mountPicker(field: ElementType, props: object = {}) {
  const listeners = { onChange: vi.fn(), onCommit: vi.fn(), onFocus: vi.fn(), onBlur: vi.fn() };
  const tree = (more?: object) => <Owner field={field} name="when" {...listeners} {...props} {...more} />;
  const mounted = mountForm(tree());
  const { form, inputs } = mounted;
  const button = form.querySelector<HTMLButtonElement>('.fw-calendar-button')!;
  const texts = () => inputs.map(({ value }) => value.replaceAll('\u00a0', ' '));
  return {
    ...mounted,
    ...listeners,
    button,
    texts,
    open: () => clickOn(button),
    update: (more: object) => mounted.render(tree(more)),
    /** The texts, the app's value, and the status with its messages. */
    async state() {
      await nextFrame();
      return [...texts(), heldIn(form), shownBy(button).replaceAll('\u00a0', ' ')];
    },
  };
}
