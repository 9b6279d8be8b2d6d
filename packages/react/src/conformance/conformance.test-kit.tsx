import { mount } from '@fieldwright/harness/mount';
import { heldIn, Owner } from '@fieldwright/harness/owner';
import { type } from '@fieldwright/harness/person';
import { serverHtml } from '@fieldwright/harness/server-html';
import { descriptionOf, nextFrame, stage } from '@fieldwright/harness/stage';
import { check } from '@fieldwright/validators';
import { createRef, StrictMode, type ElementType } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import type { Sample } from './samples.test-kit.ts';

/** What a form submits for the field, as a sample's `plain` has it. */
function plainIn(form: HTMLFormElement): string | null {
  const entries = new FormData(form).getAll('field');
  return entries.length ? entries.map((entry) => entry.name ?? entry).join() : null;
}

/** What every field must do, whatever its control. */
export function conforms(name: string, Field: ElementType, sample: Sample): void {
  const { value, plain, empty = null, enter = () => type(sample.keys!) } = sample;
  const sentBy = (form: HTMLFormElement) => (sample.sent ? sample.sent(new FormData(form)) : plainIn(form));

  function inForm(props: object, controlled = false) {
    const ref = createRef<HTMLElement>();
    const submitted = vi.fn();
    const all = { label: 'Label', name: 'field', ...sample.props, ...props };
    const tree = (more: object) => (
      <form onSubmit={(event) => (event.preventDefault(), submitted(sentBy(event.currentTarget)))}>
        {controlled ? <Owner field={Field} start={empty} {...all} {...more} /> : <Field ref={ref} {...all} {...more} />}
      </form>
    );
    const { container, render } = mount(tree({}));
    const form = container.querySelector('form')!;
    const frame = container.querySelector<HTMLElement>('.fw-field')!;
    const control = ref.current ?? frame.querySelector<HTMLElement>('.fw-control')!;
    const focusable = control.querySelector('input') ?? control;
    return { form, frame, control, focusable, submitted, update: (more: object) => render(tree(more)) };
  }

  describe(name, () => {
    test('is labelled and described, and hands attributes and classes on', () => {
      const { frame, control } = inForm({
        description: 'Help',
        className: 'a',
        controlClassName: 'b',
        'data-x': 'y',
        size: 'large',
      });
      expect(control).toHaveAccessibleName('Label');
      expect(descriptionOf(control)).toContain('Help');
      expect([frame.matches('.a[data-size=large]'), control.matches('.b[data-x=y]:not([size])')]).toEqual([true, true]);
    });

    test('gives classNames to its parts, and keeps their own classes', () => {
      const classNames = { label: 'l', description: 'd', box: 'b', message: 'm' };
      const { frame } = inForm({ description: 'Help', error: 'No', classNames });
      const box = frame.querySelector('.fw-box, .fw-drop-zone');
      expect(frame.querySelectorAll('.fw-label.l, .fw-description.d, .fw-message.m')).toHaveLength(3);
      expect([frame.querySelector('.b'), frame.querySelector('[classnames]')]).toEqual([box, null]);
    });

    test('reports an edit, commits it once, and submits the plain value', async () => {
      const onCommit = vi.fn();
      const { form, focusable, submitted } = inForm({ onCommit }, true);
      focusable.focus();
      await enter();
      form.requestSubmit();
      focusable.blur();
      expect([heldIn(form), submitted.mock.calls]).toEqual([value, [[plain]]]);
      expect(onCommit.mock.calls).toEqual([[value, expect.objectContaining({ plainText: plain })]]);
    });

    test('is silent on mount, on new props, and on focus and blur alone', async () => {
      const listeners = { onChange: vi.fn(), onCommit: vi.fn(), onFocus: vi.fn(), onBlur: vi.fn() };
      const { form, focusable, update, submitted } = inForm({ value: empty, ...listeners });
      update({ value });
      focusable.focus();
      focusable.blur();
      await nextFrame();
      form.requestSubmit();
      expect(Object.values(listeners).map((listener) => listener.mock.calls.length)).toEqual([0, 0, 1, 1]);
      expect(submitted.mock.calls).toEqual([[plain]]);
    });

    test('follows a native reset', async () => {
      const { form, focusable } = inForm({ defaultValue: empty });
      const before = [[...new FormData(form)], form.querySelector('input, textarea, select')!.value];
      focusable.focus();
      await enter();
      focusable.blur();
      form.reset();
      await nextFrame();
      expect([[...new FormData(form)], form.querySelector('input, textarea, select')!.value]).toEqual(before);
    });

    test('a rule stops the submit and shows its message, and not before', async () => {
      const { form, control, focusable, submitted } = inForm({
        defaultValue: value,
        rules: [check(() => false, { message: 'No' })],
      });
      expect(descriptionOf(control)).not.toContain('No');
      form.requestSubmit();
      await nextFrame();
      expect(descriptionOf(control)).toContain('No');
      expect([submitted.mock.calls, control.ariaInvalid, focusable.matches(':focus')]).toEqual([[], 'true', true]);
    });

    test.runIf(!sample.neverEmpty)('required marks the field and refuses empty, unless it is disabled', () => {
      const { form, frame, submitted, update } = inForm({ required: true });
      form.requestSubmit();
      expect([frame.matches('[data-required]'), submitted.mock.calls]).toEqual([true, []]);
      update({ disabled: true });
      form.requestSubmit();
      expect(submitted.mock.calls).toEqual([[null]]);
    });

    test('read-only takes no edit', async () => {
      const onChange = vi.fn();
      inForm({ readOnly: true, onChange }).focusable.focus();
      await enter();
      expect(onChange).not.toHaveBeenCalled();
    });

    test('an error appears in a live region that was already there', () => {
      const { frame, update } = inForm({});
      const region = frame.querySelector('.fw-messages[aria-live]')!;
      update({ error: 'From the server' });
      expect([region.textContent, frame.matches('[data-invalid]')]).toEqual(['From the server', true]);
    });

    test('renders on a server and hydrates', async () => {
      const tree = (
        <StrictMode>
          <form>
            <Field label="Label" name="field" {...sample.props} defaultValue={value} />
          </form>
        </StrictMode>
      );
      const container = stage(serverHtml(tree));
      expect(sentBy(container.querySelector('form')!)).toBe(sample.secret ? '' : plain);

      const onRecoverableError = vi.fn();
      const root = hydrateRoot(container, tree, { onRecoverableError });
      onTestFinished(() => root.unmount());
      await nextFrame();
      expect(onRecoverableError).not.toHaveBeenCalled();
    });
  });
}
