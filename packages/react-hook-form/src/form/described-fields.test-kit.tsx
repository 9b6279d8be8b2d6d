import * as bound from '@fieldwright/react-hook-form';
import { PhoneField } from '@fieldwright/react-hook-form/phone';

const FIELDS = { ...bound, PhoneField };

/** Renders fields that a case file describes: `is` names the component, and `row` has the fields of a list's rows. */
export function describedFields(descriptions, prefix = '') {
  return descriptions.map(({ is, name, row, ...props }) => {
    const Field = FIELDS[is];
    return (
      <Field key={name} name={prefix + name} label={name} {...props}>
        {row && ((at) => describedFields(row, `${at.name}.`))}
      </Field>
    );
  });
}

/** What the controls under an element show, in the order of the page. Chips and files are given by their buttons. */
export function shownUnder(element) {
  const parts = element.querySelectorAll(
    'input:not([type=hidden], [type=file]), textarea, select, .fw-field [aria-label^=Remove]',
  );
  return [...parts].map((part) => {
    if (part.matches('[type=checkbox], [type=radio]')) return part.checked;
    return part.selectedOptions?.[0]?.text ?? part.getAttribute('aria-label')?.match(/^Remove.*/)?.[0] ?? part.value;
  });
}
