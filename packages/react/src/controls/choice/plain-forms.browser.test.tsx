import {
  button,
  click,
  enter,
  field,
  hasFocus,
  says,
  slowCheck,
  summary,
  summaryLines,
} from '@fieldwright/harness/form';
import { mount } from '@fieldwright/harness/mount';
import { press } from '@fieldwright/harness/person';
import { nextFrame } from '@fieldwright/harness/stage';
import { Button, CheckboxGroup, CurrencyField, ErrorSummary, NumberField, TextField } from '@fieldwright/react';
import { check, minLength, required } from '@fieldwright/validators';
import { useActionState, useState } from 'react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';

function mountPlain(fields) {
  const sent = [];
  function onSubmit(event) {
    event.preventDefault();
    sent.push(Object.fromEntries(new FormData(event.currentTarget)));
  }
  const form = (children) => (
    <form onSubmit={onSubmit}>
      {children}
      <Button type="submit">Send</Button>
    </form>
  );
  const { render, container } = mount(form(fields));
  return { sent, form: container.querySelector('form'), render: (next) => render(form(next)) };
}

test('one click submits after the last error is fixed', async () => {
  const { sent } = mountPlain(
    <>
      <ErrorSummary />
      <TextField name="a" label="A" required commit="blur" />
    </>,
  );
  await click('Send');
  await enter('A', 'ok');
  await userEvent.click(button('Send'), { delay: 80 });
  expect([sent, summary()]).toEqual([[{ a: 'ok' }], null]);
});

test('a submit by script sends the text being edited', async () => {
  const { sent, form } = mountPlain(<CurrencyField name="total" label="Total" currency="USD" commit="blur" />);
  await enter('Total', '1234.5');
  form.requestSubmit();
  expect(sent).toEqual([{ total: '1234.5' }]);
});

test('focus goes to the first invalid field in document order', async () => {
  const early = <TextField key="early" label="Early" required />;
  const { render } = mountPlain([early]);
  render([<TextField key="late" label="Late" required />, early]);
  await click('Send');
  await hasFocus(() => field('Late'));
});

test('an edit while submit waits sends nothing unjudged', async () => {
  const { ask, answer } = slowCheck();
  const { sent } = mountPlain(
    <>
      <TextField name="user" label="User" defaultValue="ada" rules={[check(ask)]} />
      <TextField name="b" label="B" defaultValue="ok" rules={[minLength(2)]} />
    </>,
  );
  await click('Send');
  await enter('B', 'x');
  await answer(true);
  expect(sent).toEqual([]);
});

test('the summary opens at submit, takes focus, links to fields and follows their errors', async () => {
  mountPlain(
    <>
      <ErrorSummary />
      <TextField name="a" label="A" rules={[required('Needed')]} />
      <CheckboxGroup name="b" label="B" options={['One']} rules={[required('Choose')]} />
    </>,
  );
  field('A').focus();
  await press('Tab');
  await says('A', 'Needed');
  expect(summary()).toBeNull();
  await click('Send');
  await hasFocus(summary);
  expect(summaryLines()).toEqual(['A: Needed', 'B: Choose']);
  await press('Tab', 'Tab', 'Enter');
  await hasFocus(() => field('One'));
  await press('Space');
  await expect.poll(summaryLines).toEqual(['A: Needed']);
  await hasFocus(() => field('One'));
});

test.each([[{ n: 'Too many', root: ['Declined'] }], [['Declined', { name: 'n', message: 'Too many' }]]])(
  'the summary shows errors from props: %j',
  async (errors) => {
    mountPlain(
      <>
        <ErrorSummary errors={errors} />
        <NumberField name="n" label="N" />
      </>,
    );
    await expect.poll(summaryLines).toEqual(['Declined', 'N: Too many']);
    await hasFocus(summary);
    await press('Tab', 'Enter');
    await hasFocus(() => field('N'));
  },
);

test('after an action, screen, state and data agree, and refused text is still there', async () => {
  const sent = [];
  function App() {
    const [total, setTotal] = useState(null);
    const [errors, action] = useActionState(async (_, data) => {
      sent.push(Object.fromEntries(data));
      await nextFrame();
      return { user: 'Taken' };
    }, {});
    return (
      <form action={action}>
        <ErrorSummary errors={errors} />
        <TextField name="user" label="User" error={errors.user} />
        <CurrencyField name="total" label="Total" currency="USD" value={total} onChange={setTotal} />
        <output>{total}</output>
        <Button type="submit">Send</Button>
      </form>
    );
  }
  mount(<App />);
  await enter('User', 'ada');
  await enter('Total', '1200');
  for (let round = 0; round < 2; round++) {
    await click('Send');
    await hasFocus(summary);
    expect(summaryLines()).toEqual(['User: Taken']);
    expect([field('User').value, field('Total').value, document.querySelector('output').value]).toEqual([
      'ada',
      '$1,200.00',
      '1200',
    ]);
  }
  expect(sent).toEqual(Array(2).fill({ user: 'ada', total: '1200' }));
});
