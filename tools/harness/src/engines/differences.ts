/** The tests that do not hold in an engine, by name, each with the reason. `docs/testing/engines.md` explains them. */
export const DIFFERENCES: Record<string, Record<string, string>> = {
  firefox: {
    'a tap on an option ends a composition': 'the test input method is not told, and keeps every later key',
    'the answer gives a composition its value': 'the same, after a blur',
  },
  webkit: {
    'the swatch shows the colour, and a click on it or a Tab reaches the native picker':
      'Tab passes over a colour input',
    'going from label to label in a group is one visit':
      'a checkbox changes before it has focus, so it commits at once',
    'grows with its lines up to maxRows, and shrinks again': 'the first line past maxRows adds one pixel',
  },
};
