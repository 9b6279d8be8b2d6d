import { Features } from 'lightningcss';
import { componentClasses } from './component-classes.js';
import { parts, print, tokens } from './sources.js';

const isBase = ({ path }) => path.startsWith('./core/frame/');
const inLayer = (chosen) => print(`@layer fieldwright {${chosen.map(({ css }) => css).join('\n')}}`);
const kebabCase = (name) => name.replace(/\B[A-Z]/g, '-$&').toLowerCase();

/** The parsed selectors of a style sheet. Nested rules are flattened first, so that each selector is complete. */
function selectorsOf(css) {
  const selectors = [];
  print(print(css, { include: Features.Nesting }), {
    visitor: { Selector: (selector) => void selectors.push(selector) },
  });
  return selectors;
}

/** Whether markup with only these classes could match the selector. */
const canMatch = (selector, classes) =>
  selector.every(({ type, name, kind, selectors }) => {
    if (type === 'class') return classes.has(name);
    if (type !== 'pseudo-class' || !['is', 'where', 'has'].includes(kind)) return true;
    return selectors.some((inner) => canMatch(inner, classes));
  });

/**
 * The sheets under `css/`, by name. `base` has the tokens and the frame of every field.
 * A component's sheet has each other file with a rule that can match the component.
 */
export function sheetsByComponent() {
  const optional = parts.filter((part) => !isBase(part)).map((part) => ({ ...part, selectors: selectorsOf(part.css) }));
  const sheets = new Map([['base', print(tokens) + inLayer(parts.filter(isBase))]]);
  const unused = new Set(optional);

  for (const [name, classes] of componentClasses()) {
    const needed = optional.filter(({ selectors }) => selectors.some((selector) => canMatch(selector, classes)));
    for (const part of needed) unused.delete(part);
    sheets.set(kebabCase(name), needed.length > 0 ? inLayer(needed) : `/* ${name} needs only base.css. */\n`);
  }

  if (unused.size > 0) {
    const paths = [...unused].map(({ path }) => path).join(', ');
    throw new Error(`No exported component renders the classes in ${paths}. Write each class name out in full.`);
  }
  return sheets;
}
