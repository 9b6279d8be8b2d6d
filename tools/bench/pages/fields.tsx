import { Fragment, useState } from 'react';
import type { FieldOptions, Library } from '../libraries/library.ts';
import { firstInput, render, stage } from './stage.ts';

/** A digit, counted from 1, and the side of it: 0 is before, 1 is after. */
type Caret = [digit: number, side: number];

/** A page of one library's controlled fields. */
export function fieldsPage<Value>(setUp: (options: FieldOptions) => Library<Value>) {
  let library: Library<Value>;
  let held: Value;

  function Owner({ start, lag }: { start: number | null; lag?: number }) {
    const { Field, fromNumber } = library;
    const [value, setValue] = useState(() => fromNumber(start));
    held = value;
    return <Field value={value} onChange={lag ? (next) => setTimeout(setValue, lag, next) : setValue} />;
  }

  function mount(starts: (number | null)[], lag?: number): void {
    const { Provider = Fragment } = library;
    render(
      <Provider>
        {starts.map((start, key) => (
          <Owner key={key} start={start} lag={lag} />
        ))}
      </Provider>,
    );
  }

  function caretAt(...[digit, side]: Caret): number {
    return [...firstInput().value.matchAll(/\p{Nd}/gu)][digit - 1]!.index + side;
  }

  return {
    ...stage,
    setUp(options: FieldOptions) {
      stage.clear();
      library = setUp(options);
    },
    mountOne: (start: number | null, lag?: number) => mount([start], lag),
    /** All that comes before a paste, in one call. Gives `false` if the library throws for these options. */
    async prepareToPaste(options: FieldOptions, text: string) {
      stage.clear();
      library = setUp(options);
      // React reports an error in a render to the window, and leaves the page empty.
      const ignore = (event: Event) => event.preventDefault();
      addEventListener('error', ignore);
      mount([null]);
      removeEventListener('error', ignore);
      if (!firstInput()) return false;
      stage.focus();
      await navigator.clipboard.writeText(text);
      return true;
    },
    mountFilled: (count: number) => mount(Array.from({ length: count }, (_, at) => 1234.5 + at)),
    value: () => library.toNumber(held),
    select: (from: Caret, to: Caret) => firstInput().setSelectionRange(caretAt(...from), caretAt(...to)),
    copy: (text: string) => navigator.clipboard.writeText(text),
    autofill(text: string) {
      const input = firstInput();
      Object.getOwnPropertyDescriptor(Object.getPrototypeOf(input), 'value')!.set!.call(input, text);
      for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
    },
  };
}
