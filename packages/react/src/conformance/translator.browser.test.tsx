import { button, click, enter, field } from '@fieldwright/harness/form';
import { mount } from '@fieldwright/harness/mount';
import { press, type } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import * as Fields from '@fieldwright/react';
import { PhoneField } from '@fieldwright/react/phone';
import { minLength, password, required } from '@fieldwright/validators';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';

/** Replaces each text node as Chrome's translator does, with other text in two `<font>` elements: `abc` by `«abc»`. */
function translate(root: Element, honoursAttribute: boolean) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  for (const node of nodes) {
    const parent = node.parentElement;
    if (!node.data.trim() || parent.closest('font') || (honoursAttribute && !parent.translate)) continue;
    const outer = document.createElement('font');
    outer.appendChild(document.createElement('font')).textContent = `«${node.data}»`;
    node.replaceWith(outer);
  }
}

const find = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
/** The words of some elements, without the translator's marks. */
const words = (selector: string) => find(selector).map((part) => part.textContent.replace(/[«»]/g, ''));
/** What an element draws: its text, and that of a pseudo-element. Firefox leaves an `attr()` there unresolved. */
function drawn(element: HTMLElement, pseudo: string) {
  const [, text, attribute] = /^"(.*)"$|^attr\((.*)\)$/.exec(getComputedStyle(element, pseudo).content) ?? [];
  return element.innerText + (text ?? element.getAttribute(attribute) ?? '');
}

describe.each([
  ['honours', true],
  ['ignores', false],
])('Sent is shown 15: under a translator that %s translate="no"', (_, honoursAttribute) => {
  /** Mounts in a page that is translated, and translated again after each change. */
  function translated(node) {
    const errors = vi.fn();
    window.addEventListener('error', errors);
    const mounted = mount(node);
    const run = () => translate(mounted.container, honoursAttribute);
    const observer = new MutationObserver(run);
    observer.observe(mounted.container, { subtree: true, childList: true, characterData: true });
    run();
    onTestFinished(() => {
      observer.disconnect();
      window.removeEventListener('error', errors);
      expect(errors).not.toHaveBeenCalled();
    });
    expect(find('font')).not.toEqual([]);
    mounted.container.querySelector('.fw-control')?.focus();
    return mounted;
  }

  test('the slots of a code stay as typed', async () => {
    translated(<Fields.OtpField label="Code" length={4} />);
    await type('123');
    await press('Backspace', 'Backspace');
    await type('9');
    expect(find('.fw-slot').map((slot) => drawn(slot, '::before'))).toEqual(['1', '9', '', '']);
  });

  test('a pattern’s guide shows what remains', async () => {
    translated(<Fields.PatternField label="Code" pattern="##-##" guide />);
    await type('1');
    expect(drawn(find('.fw-guide')[0], '::after')).toBe('_-__');
  });

  test('a text area keeps its text, and its count follows', async () => {
    translated(<Fields.TextArea label="Note" defaultValue="ab" maxLength={5} />);
    await press('End');
    await type('cd');
    expect([find('textarea')[0].value, words('.fw-count > [id]')]).toEqual(['abcd', ['1 character left']]);
  });

  test('a password’s checklist follows', async () => {
    translated(<Fields.PasswordField label="Password" rules={[password({ minLength: 2 })]} />);
    await type('ab');
    expect(words('.fw-checklist .fw-visually-hidden')).toEqual([' (done)', 'Requirements met: 1 of 1']);
    await press('Backspace');
    expect(words('.fw-checklist .fw-visually-hidden')).toEqual([' (to do)', '']);
  });

  test('a slider’s value follows', async () => {
    translated(<Fields.Slider label="Level" defaultValue={5} />);
    await press('ArrowRight', 'ArrowRight');
    expect(words('.fw-slider-value')).toEqual(['7']);
  });

  test('a card’s brand follows', async () => {
    translated(<Fields.CardNumberField label="Card" />);
    const brands = [];
    for (const keys of [['4'], ['Backspace'], ['3', '7']]) {
      await press(...keys);
      brands.push(...words('.fw-card-brand'));
    }
    expect(brands).toEqual(['Visa', '', 'Amex']);
  });

  test('a phone’s country follows the number and the picker', async () => {
    translated(<PhoneField label="Phone" country="US" countryPicker={['US', 'DE', 'FR']} />);
    await userEvent.selectOptions(find('select')[0], 'FR');
    expect(words('.fw-country > span')).toEqual(['FR']);
    find('input')[0].focus();
    await type('+4930');
    expect([words('.fw-country > span'), find('select')[0].value]).toEqual([['DE'], 'DE']);
  });

  test.each(['SelectField', 'RadioGroup', 'CheckboxGroup'])('%s follows its options, and sends no label', (name) => {
    const Field = Fields[name];
    const value = name === 'CheckboxGroup' ? ['b'] : 'b';
    const form = (options) => (
      <form>
        <Field label="Kind" name="kind" options={options} value={value} />
      </form>
    );
    const { render } = translated(form(['a', 'b']));
    render(form([{ value: 'b', label: 'Bee' }, 'c']));
    expect(words('.fw-option > label, option:not([hidden])')).toEqual(['Bee', 'c']);
    expect([...new FormData(find('form')[0])]).toEqual([['kind', 'b']]);
  });

  test('messages and the error summary come, change and go', async () => {
    translated(
      <form onSubmit={(event) => event.preventDefault()}>
        <Fields.ErrorSummary />
        <Fields.TextField label="Name" rules={[required({ message: 'Empty' }), minLength(2, { message: 'Short' })]} />
        <Fields.Button type="submit" aria-label="Send" />
      </form>,
    );
    const shown = () => words('.fw-error-summary a, .fw-message');
    await click('Send');
    await expect.poll(shown).toEqual(['Name: Empty', 'Empty']);
    find('input')[0].focus();
    await type('a');
    await expect.poll(shown).toEqual(['Name: Short', 'Short']);
    await type('b');
    await expect.poll(shown).toEqual([]);
  });

  test('an editable list adds and removes rows', async () => {
    translated(<Fields.EditableList label="Things" defaultValue={[{ id: 0, text: 'milk' }]} />);
    await userEvent.click(button('«Add a row»'));
    await type('tea');
    await enter('Row 1', '');
    await press('Backspace');
    expect([field('Row 1').value, find('input').length]).toEqual(['tea', 1]);
  });

  test('the app’s own words follow in every part, whether alone, joined or beside an element', async () => {
    function Page({ count }) {
      const text = (
        <>
          {count === 2 && <b>!</b>}
          {count < 4 && 'Step '}
          {count}
        </>
      );
      return (
        <Fields.FieldProvider messages={{ 'label.done': `Done ${count}` }}>
          <Fields.SkipLink>{text}</Fields.SkipLink>
          <Fields.ErrorSummary heading={text} errors={[`Error ${count}`]} />
          <Fields.Fieldset legend={text} description={text} error={text}>
            <Fields.TextField label={text} description={text} error={text} startAdornment={text} endAdornment={text} />
            <Fields.RadioGroup label={text} options={[{ value: 1, label: text, description: text }]} />
            <Fields.EditableList label={text} addLabel={text} />
          </Fields.Fieldset>
          <Fields.Button pending={count === 2}>{text}</Fields.Button>
          <Fields.KeyboardToolbar touchOnly={false}>{text}</Fields.KeyboardToolbar>
        </Fields.FieldProvider>
      );
    }
    const { render } = translated(<Page count={1} />);
    const parts =
      '.fw-skip-link, h2, legend, .fw-label, .fw-description, .fw-message, .fw-adornment, .fw-option > label, ' +
      '.fw-editable-add, .fw-button, .fw-keyboard-toolbar-actions';
    for (const [count, text] of [
      [2, '!Step 2'],
      [3, 'Step 3'],
      [4, '4'],
    ]) {
      render(<Page count={count} />);
      await nextFrame();
      find('input')[0].focus();
      await expect.poll(() => words(parts)).toEqual(Array(17).fill(text));
      await expect
        .poll(() => words('.fw-error-summary p, .fw-keyboard-toolbar-done'))
        .toEqual([`Error ${count}`, `Done ${count}`]);
    }
  });
});
