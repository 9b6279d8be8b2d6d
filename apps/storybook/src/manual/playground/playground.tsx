import type { StoryObj } from '@storybook/react-vite';
import type { ComponentType } from 'react';
import { action } from 'storybook/actions';
import { useArgs } from 'storybook/preview-api';
import type { DocgenProp } from '../prop-rows.ts';
import { controlsFor } from './controls.ts';
import { PropsErrorBoundary } from './props-error-boundary.tsx';
import { useLiveValue } from './use-live-value.ts';

type Args = Record<string, unknown>;

/**
 * A story in which the Controls panel sets a field's props and the Actions panel logs its callbacks. `args` are the first
 * values of the controls. `fixed` is for props that hold functions, such as a `format`.
 *
 * Storybook reads tags from the source text, so add the one that lists the story in the sidebar yourself:
 * `export const Playground = { ...playground(IbanField, { label: 'IBAN', value: null }), tags: ['dev'] }`.
 */
export function playground<Props extends object>(
  component: ComponentType<Props>,
  args: NoInfer<Partial<Props>> & { label: string; value: unknown },
  fixed?: NoInfer<Partial<Props>>,
): StoryObj<Args> {
  // Controls can give any prop any value, so the field's types do not hold from here on.
  const Field = component as ComponentType<Args> & { __docgenInfo?: { props: Record<string, DocgenProp> } };
  const props = Object.values(Field.__docgenInfo?.props ?? {});
  const argTypes = controlsFor(props, args);
  const callbacks = props.map(({ name }) => name).filter((name) => /^on[A-Z]/.test(name));
  const actions = Object.fromEntries(callbacks.map((name) => [name, action(name)]));

  // Storybook's hooks and React's cannot share a component.
  function LiveField({ current, updateArgs }: { current: Args; updateArgs: (args: Args) => void }) {
    const [value, setValue] = useLiveValue(current.value);
    function onChange(next: unknown, ...details: unknown[]) {
      actions.onChange?.(next, ...details);
      setValue(next);
      // Storybook sends args to its panel as JSON, which cannot carry a file.
      if (![next].flat().some((item) => item instanceof File)) updateArgs({ value: next });
    }
    return (
      <PropsErrorBoundary args={current}>
        <Field {...fixed} {...current} {...actions} value={value} onChange={onChange} />
        <output>{JSON.stringify(value, (_, part: unknown) => (part instanceof File ? part.name : part))}</output>
      </PropsErrorBoundary>
    );
  }

  return {
    args,
    argTypes,
    parameters: { controls: { include: Object.keys(argTypes), disableSaveFromUI: true } },
    render: function Playground(current: Args) {
      const [, updateArgs] = useArgs();
      return <LiveField current={current} updateArgs={updateArgs} />;
    },
  };
}
