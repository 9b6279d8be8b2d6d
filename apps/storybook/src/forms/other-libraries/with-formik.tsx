import { Button, CurrencyField, fieldsOf } from '@fieldwright/react';
import { Form, Formik, type FormikProps } from 'formik';
import { useRef, useState } from 'react';

const blank = { amount: null as number | null };

export default function WithFormik() {
  const [saved, setSaved] = useState('');
  const element = useRef<HTMLFormElement>(null);
  const formik = useRef<FormikProps<typeof blank>>(null);

  async function save() {
    if (!(await fieldsOf(element.current!).validate())) return;
    // The values that Formik passes in are from before the fields were committed.
    setSaved(JSON.stringify(formik.current!.values));
  }

  return (
    <Formik innerRef={formik} initialValues={blank} onSubmit={save} onReset={() => fieldsOf(element.current!).reset()}>
      {({ values, initialValues, setFieldValue, submitForm, resetForm }) => (
        <Form ref={element}>
          <CurrencyField
            label="Amount"
            currency="USD"
            value={values.amount}
            defaultValue={initialValues.amount}
            onChange={(amount) => void setFieldValue('amount', amount)}
          />
          <Button onClick={() => void submitForm()}>Save by script</Button>
          <Button onClick={() => resetForm()}>Reset</Button>
          <output>{saved}</output>
        </Form>
      )}
    </Formik>
  );
}
