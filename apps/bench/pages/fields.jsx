import { Fragment, useState } from 'react';
import { firstInput, render, stage } from './stage.js';

const same = (value) => value;

/**
 * A page of one library's controlled fields. Its `setUp(options)` gives a `Field` that takes `value` and `onChange`,
 * any `Provider` it needs, and how to turn a number or `null` into the library's kind of value and back.
 */
export function fieldsPage(setUp) {
  let library;
  let held;

  function Owner({ start, lag }) {
    const { Field, fromNumber = same } = library;
    const [value, setValue] = useState(() => fromNumber(start));
    held = value;
    return <Field value={value} onChange={lag ? (next) => globalThis.setTimeout(setValue, lag, next) : setValue} />;
  }

  function mount(starts, lag) {
    const { Provider = Fragment } = library;
    render(
      <Provider>
        {starts.map((start, key) => (
          <Owner key={key} start={start} lag={lag} />
        ))}
      </Provider>,
    );
  }

  function caretAt(digit, side) {
    return [...firstInput().value.matchAll(/\p{Nd}/gu)][digit - 1].index + side;
  }

  return {
    ...stage,
    setUp(options) {
      stage.clear();
      library = setUp(options);
    },
    mountOne: (start, lag) => mount([start], lag),
    mountFilled: (count) => mount(Array.from({ length: count }, (_, at) => 1234.5 + at)),
    value: () => (library.toNumber ?? same)(held),
    /** Digits are counted from 1. */
    select: (from, to) => firstInput().setSelectionRange(caretAt(...from), caretAt(...to)),
    copy: (text) => globalThis.navigator.clipboard.writeText(text),
    autofill(text) {
      const input = firstInput();
      Object.getOwnPropertyDescriptor(Object.getPrototypeOf(input), 'value').set.call(input, text);
      for (const type of ['input', 'change']) input.dispatchEvent(new globalThis.Event(type, { bubbles: true }));
    },
  };
}
