/**
 * On each key React blanks an input's `name` and writes it and its `type` again, which only radio buttons need. Chromium
 * then rebuilds the form's index of controls, at a cost that grows with the form. This skips writes that change nothing.
 */
export function steadyAttributes(control: HTMLElement): void {
  if (control.localName !== 'input') return;
  // The hidden input that submits a formatted value is written on each key too.
  for (const input of [control, control.closest('.fw-field')?.querySelector(':scope > [type=hidden]')]) {
    if (input) Object.defineProperties(input, { name: NAME, type: TYPE });
  }
}

function steady(attribute: 'name' | 'type'): PropertyDescriptor & ThisType<HTMLInputElement> {
  return {
    configurable: true,
    get() {
      return Reflect.get(Object.getPrototypeOf(this), attribute, this);
    },
    set(value: string) {
      const needless = value === this.getAttribute(attribute) || (!value && this.type !== 'radio');
      if (!needless) this.setAttribute(attribute, value);
    },
  };
}

const NAME = /* @__PURE__ */ steady('name');
const TYPE = /* @__PURE__ */ steady('type');
