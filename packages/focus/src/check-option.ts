/** Throws unless `ok`, naming the option. `rule` completes the sentence "… must". */
export function checkOption(ok: unknown, name: string, rule: string): asserts ok {
  if (!ok) throw new RangeError(`Fieldwright: the option "${name}" must ${rule}.`);
}

/** Throws unless `value` is a node. The usual cause is a query that found nothing, or a ref given for its element. */
export function checkElement(value: unknown, name: string): void {
  if ((value as Node | null | undefined)?.nodeType) return;
  throw new TypeError(`Fieldwright: ${name} must be an element, but is ${String(value)}. Pass it once it is mounted.`);
}
