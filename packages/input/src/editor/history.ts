const MOST_STEPS = 200;

/** The states that undo and redo lead to. The nearest of each list is its last. */
export interface History<State> {
  undo: readonly State[];
  redo: readonly State[];
}

export const NO_HISTORY: History<never> = { undo: [], redo: [] };

/** Adds a state to undo to. A full history keeps its first state, so undoing everything still leads back to the start. */
export function record<State>(history: History<State>, state: State): History<State> {
  const undo = [...history.undo, state];
  if (undo.length > MOST_STEPS) undo.splice(1, 1);
  return { undo, redo: [] };
}

/** Trades the present state for the one before or after it, if there is one. */
export function travel<State>(
  history: History<State>,
  direction: 'undo' | 'redo',
  present: State,
): [State, History<State>] | undefined {
  const target = history[direction].at(-1);
  if (!target) return undefined;
  const back = direction === 'undo' ? 'redo' : 'undo';
  return [target, { ...history, [direction]: history[direction].slice(0, -1), [back]: [...history[back], present] }];
}
