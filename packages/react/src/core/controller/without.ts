/** A control's attributes, less the props that only the field's adapter reads. */
export const without = <Attributes extends object>(attributes: Attributes, names: string[]): Attributes =>
  Object.fromEntries(Object.entries(attributes).filter(([name]) => !names.includes(name))) as Attributes;
