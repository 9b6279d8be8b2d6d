import { stage } from '@fieldwright/harness/stage';
import { attach } from '@fieldwright/input';
import { onTestFinished, vi } from 'vitest';

/** A format attached to an input that has focus, in a form. */
export function attached(format, options = {}, attributes = '') {
  const form = stage(`<form><input name="a" ${attributes}><button>Send</button></form>`).querySelector('form');
  const input = form.querySelector('input');
  const submitted = vi.fn();
  form.addEventListener('submit', (event) => (event.preventDefault(), submitted(new FormData(form).get('a'))));
  const [onChange, onMessage] = [vi.fn(), vi.fn()];
  const handle = attach(input, format, { onChange, onMessage, ...options });
  onTestFinished(handle.detach);
  input.focus();
  return { form, input, handle, submitted, onChange, message: () => onMessage.mock.lastCall?.[0]?.code };
}
