/**
 * Reads the members of an element that may be a form. A form's controls hide its members of the same name: with
 * `<input name="elements">`, `form.elements` is that input, and `builtIn(form).elements` is still the list.
 * `@fieldwright/focus` has its own copy, since neither package imports the other.
 */
export const builtIn = <Target extends Element>(element: Target): Target =>
  new Proxy(element, {
    get(_, key) {
      const member: unknown = Reflect.get(Object.getPrototypeOf(element), key, element);
      return typeof member === 'function' ? member.bind(element) : member;
    },
  });
