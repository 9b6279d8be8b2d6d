/** Throws unless `ok`, naming the option. `rule` completes the sentence "… must". */
export function checkOption(ok: unknown, name: string, rule: string): asserts ok {
  if (!ok) throw new RangeError(`Fieldwright: the option "${name}" must ${rule}.`);
}

/** An option that, if given, is one of a list. */
export function checkChoice(value: unknown, name: string, choices: readonly unknown[]): void {
  checkOption(value === undefined || choices.includes(value), name, `be one of ${choices.join(', ')}`);
}

/** An option that, if given, is a whole number in a range. */
export function checkCount(value: number | undefined, name: string, least: number, most = Infinity): void {
  const ok = value === undefined || (Number.isInteger(value) && value >= least && value <= most);
  checkOption(ok, name, `be a whole number from ${least}${most < Infinity ? ` to ${most}` : ''}`);
}
