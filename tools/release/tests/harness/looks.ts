import type { Page } from 'playwright';

/** How each element and pseudo-element is drawn: CSS values and sizes, by a name that a failing test can print. */
export type Looks = Record<string, string>;

/** Replaces the style sheet of the styling fixture. */
export const setStyles = (page: Page, ...sheets: string[]) =>
  page.evaluate((css) => void (document.getElementById('under-test')!.textContent = css), sheets.join('\n'));

/** The looks of all that Fieldwright draws for one component, or for every component. */
export const looksOf = (page: Page, component?: string): Promise<Looks> =>
  page.evaluate(
    (section) => {
      const sides = ['top', 'right', 'bottom', 'left'];
      const ofBox = ['position', 'opacity', 'background-color', 'background-image', 'mask-image', 'border-radius'];
      ofBox.push(...sides.flatMap((side) => [`margin-${side}`, `padding-${side}`, `border-${side}`]));
      const ofText = ['color', 'font-family', 'font-size', 'font-weight', 'text-align', 'text-decoration-line'];
      const showsText = (element: Element) =>
        element.matches('.fw-control:not(.fw-tick, [type=range])') ||
        [...element.childNodes].some((node) => node instanceof Text);

      const looks: Looks = {};
      function record(name: string, style: CSSStyleDeclaration, properties: string[]) {
        for (const property of properties) {
          // A reset changes the style and colour of borders that have no width, which nobody sees.
          looks[`${name} ${property}`] = style.getPropertyValue(property).replace(/^0px [a-z].*/, 'none');
        }
      }

      for (const root of document.querySelectorAll<HTMLElement>(section)) {
        root.querySelectorAll('[class*="fw-"], [class*="fw-"] *').forEach((element, index) => {
          if (!element.checkVisibility({ opacityProperty: true }) || element.closest('svg *, option')) return;
          const name = `${root.dataset.component} ${index} ${[element.localName, ...element.classList].join('.')}`;
          const { width, height } = element.getBoundingClientRect();
          looks[`${name} size`] = `${width.toFixed(1)} by ${height.toFixed(1)}`;
          record(name, getComputedStyle(element), showsText(element) ? [...ofBox, ...ofText] : ofBox);
          for (const pseudo of ['::before', '::after']) {
            const style = getComputedStyle(element, pseudo);
            if (style.content !== 'none') record(name + pseudo, style, [...ofBox, 'width', 'height']);
          }
        });
      }
      return looks;
    },
    component ? `[data-component="${component}"]` : '[data-component]',
  );

/** One line for each value that differs. */
export const differences = (actual: Looks, expected: Looks): string[] =>
  Object.keys({ ...expected, ...actual })
    .filter((key) => actual[key] !== expected[key])
    .map((key) => `${key}: ${actual[key]}, not ${expected[key]}`);
