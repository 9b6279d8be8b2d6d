import { Checkbox, CheckboxGroup } from '@fieldwright/react';
import '@fieldwright/react/styles.css';
import { useState } from 'react';
import { firstInput, render } from './stage.ts';

/** A group and how it is written, or else separate fields. */
export type Kind = { controlled: boolean; inline: boolean } | 'fields';

let changes = 0;
const countChange = () => void changes++;

const toOption = (name: string) => ({ value: name, label: name });

interface GroupProps extends Exclude<Kind, string> {
  names: string[];
}

/** It renders on every tick, also where the group is uncontrolled, so that inline options are new each time. */
function Group({ names, controlled, inline }: GroupProps) {
  const [constant] = useState(() => names.map(toOption));
  const [value, setValue] = useState(() => names.slice(1, 6));
  return (
    <CheckboxGroup
      name="items"
      label="Items"
      options={inline ? names.map(toOption) : constant}
      {...(controlled ? { value } : { defaultValue: value })}
      onChange={(next) => {
        countChange();
        setValue(next);
      }}
    />
  );
}

export default {
  mount(kind: Kind, count: number) {
    const names = Array.from({ length: count }, (_, at) => `Item ${at}`);
    const fields = () => names.map((name) => <Checkbox key={name} name={name} label={name} onChange={countChange} />);
    render(<form>{kind === 'fields' ? fields() : <Group names={names} {...kind} />}</form>);
  },
  /** The middle of the first box. */
  target() {
    const { x, y, width, height } = firstInput().getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  },
  state: () => ({ changes, ticked: new FormData(document.forms[0]).getAll(firstInput().name).length }),
};
