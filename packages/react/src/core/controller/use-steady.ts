import { afterPress, isPressed } from '@fieldwright/input/internal';
import { useReducer, useRef } from 'react';
import { useCommitEffect } from './use-commit-effect.ts';

/** Holds messages back while a button is pressed: one that came or went would move the button from under the click. */
export function useSteady<Messages>(messages: Messages): Messages {
  const shown = useRef(messages);
  const [, render] = useReducer((count: number) => count + 1, 0);
  const held = isPressed();
  useCommitEffect(() => {
    if (!held) shown.current = messages;
    else if (isPressed()) return afterPress(render);
    else render();
  });
  return held ? shown.current : messages;
}
