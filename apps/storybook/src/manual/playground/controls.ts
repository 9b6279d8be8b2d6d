import type { ArgTypes } from '@storybook/react-vite';
import { groupProps, typeOf, type DocgenProp } from '../prop-rows.ts';

type Control = ArgTypes[string];

/** Props whose effect a playground cannot show: it owns the value, and has no form and no style sheet. */
const WITHOUT_EFFECT = /^(defaultValue|name|form|className|\w+ClassName)$/;

const CONTROL_BY_TYPE: Record<string, 'text' | 'number' | 'boolean'> = {
  string: 'text',
  ReactNode: 'text',
  number: 'number',
  'string | number': 'number',
  'number | false': 'number',
  boolean: 'boolean',
  "boolean | 'auto' | 'always' | 'min2'": 'boolean',
};

/** A control for each prop that can be edited as data. A prop's first value decides its control, or else its type does. */
export function controlsFor(props: DocgenProp[], args: Record<string, unknown>): Record<string, Control> {
  const controls: Record<string, Control> = {};
  for (const [name, value] of Object.entries(args))
    controls[name] = { control: CONTROL_BY_TYPE[typeof value] ?? 'object' };
  for (const prop of props) {
    if (WITHOUT_EFFECT.test(prop.name)) continue;
    const options = prop.name === 'value' ? undefined : literalsOf(prop);
    const control = CONTROL_BY_TYPE[typeOf(prop).replace(' | null', '')];
    if (options) controls[prop.name] = { control: 'select', options };
    else if (control) controls[prop.name] ??= { control };
  }
  // The panel lists categories last, which leaves the field's own props at the top.
  for (const { name } of groupProps(props).shared) {
    if (controls[name] && !(name in args)) controls[name].table = { category: 'Shared with other fields' };
  }
  return controls;
}

/** The members of a union such as `'small' | 'large'`. */
function literalsOf({ type }: DocgenProp): unknown[] | undefined {
  const members = type.value?.map(({ value }) => value);
  if (!members?.every((member) => /^(".*"|\d+|true|false)$/.test(member))) return undefined;
  return members.map((member) => JSON.parse(member));
}
