import { TestEditor } from '../editor/editor.test-kit.ts';

/** A field that holds a value and has just got focus. */
export function focusedOn(format, value, options = {}) {
  const session = new TestEditor(format, value, options);
  session.setFocused(true);
  session.select(session.reading.draft.text.length, session.reading.draft.text.length);
  return session;
}

/** Makes an edit at the selection, as the DOM layer would report it. Tells whether it went in. */
export function act(session, action) {
  const { text, start, end } = session.reading.draft;
  const notice = session.notice;
  if (action.step) session.step(action.step, action.large);
  else if (action.select) {
    const offsets = [0, ...[...text].map((_, index, all) => all.slice(0, index + 1).join('').length)];
    session.select(...action.select.map((at) => offsets[at % offsets.length]).sort((a, b) => a - b));
  } else if (action.text) session.edit({ ...action, start, end });
  else if (start < end) session.edit({ kind: 'remove', start, end, text: '' });
  else if (action.kind === 'backward' && start > 0) {
    session.edit({ kind: 'backward', start: start - [...text.slice(0, start)].at(-1).length, end, text: '' });
  } else if (action.kind === 'forward' && end < text.length) {
    session.edit({ kind: 'forward', start, end: end + [...text.slice(end)][0].length, text: '' });
  }
  return !session.notice || session.notice.issue === notice?.issue || session.notice.cause === 'remark';
}

/** What an empty field holds after some edits and a commit. */
function entered(format, actions) {
  const session = focusedOn(format, null);
  const accepted = actions.map((action) => act(session, action)).every(Boolean);
  session.commit();
  return { value: session.value, accepted };
}

export const typed = (format, text) =>
  entered(
    format,
    [...text].map((key) => ({ kind: 'key', text: key })),
  );

export const pasted = (format, text) => entered(format, [{ kind: 'insert', text }]);

/** A value's text at rest, and its text for editing. */
export const textsOf = (format, value) => [format.format(value), format.editText?.(value) ?? format.format(value)];
