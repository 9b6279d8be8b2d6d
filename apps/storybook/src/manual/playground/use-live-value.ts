import { useState } from 'react';

/**
 * The field's value, which follows the `value` control. Storybook passes an edit back some renders later, too late for
 * fast typing. So while focus is in the story, and not in the Controls panel, the story's own state is newer and wins.
 */
export function useLiveValue(controlValue: unknown): [unknown, (value: unknown) => void] {
  const [value, setValue] = useState(controlValue);
  const [lastControlValue, setLastControlValue] = useState(controlValue);
  if (!Object.is(controlValue, lastControlValue)) {
    setLastControlValue(controlValue);
    if (!document.hasFocus()) setValue(controlValue);
  }
  return [value, setValue];
}
