const BUILT_IN_MEMBERS: ProxyHandler<object> = {
  get(form, key) {
    const member: unknown = Reflect.get(Object.getPrototypeOf(form), key, form);
    return typeof member === 'function' ? member.bind(form) : member;
  },
};

/**
 * Reads the members of a node that may be a form. A form's controls hide its members of the same name: with
 * `<input name="children">`, `form.children` is that input, and `builtIn(form).children` is still the list.
 */
export function builtIn<Target extends object>(target: Target): Target {
  // Only a form has this member, in any frame, and a control cannot take it away.
  return 'acceptCharset' in target ? new Proxy<Target>(target, BUILT_IN_MEMBERS) : target;
}
