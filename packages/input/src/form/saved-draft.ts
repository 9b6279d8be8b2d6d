/**
 * What the person entered in one field, beyond its value. It is JSON, so a step, a virtual row and a saved form all keep
 * it the same way. Whoever keeps it also keeps the value, and gives that to the field first.
 */
export interface SavedDraft {
  /**
   * `unreadable`: the text gives no value yet, as half a date or half a tag does. `editing`: it gives the value, and the
   * person may go on, as with `12.`. `committed`: it is the value as the field wrote it.
   */
  status: 'unreadable' | 'editing' | 'committed';
  /** The text. A field with two inputs writes both as JSON, and a file field the names of its files. */
  text?: string;
  /** The locale of the text. Without one, the text is read in the field's own. */
  locale?: string;
  /** What the person has picked that gives the text its meaning: the country of a phone. */
  context?: string;
  /** The value of the text `1` in a field of money: 100 if it holds cents. */
  scale?: number;
  /** The label of each chosen option, if the options are loaded. */
  labels?: string[];
}
