import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const packages = new URL('../../', import.meta.url);

/** These make issues from a code that the app, or a call to `label`, gives them. */
const RELAYS = ['validators/src/custom/define-rule.ts', 'react/src/core/provider/field-provider.tsx'];

function sourceFiles() {
  return readdirSync(packages).flatMap((name) =>
    readdirSync(new URL(`${name}/src`, packages), { recursive: true })
      .filter((file) => /\.tsx?$/.test(file) && !/\.test/.test(file))
      .map((file) => `${name}/src/${file.replaceAll('\\', '/')}`),
  );
}

/** A template's text. What `${…}` adds is an English plural ending, which is left out. */
function textOf(node) {
  if (node && ts.isStringLiteralLike(node)) return node.text;
  if (node && ts.isTemplateExpression(node))
    return node.head.text + node.templateSpans.map((span) => span.literal.text).join('');
}

function messageOf(call, file) {
  const [code, template, params] = call.arguments;
  const place = `${file}: ${call.getText()}`;
  const variant = params?.properties?.find(({ name }) => name?.getText() === 'variant');
  const parts = [call.expression.text === 'label' && 'label', code.text, variant && variant.initializer?.text];
  const english = textOf(template);
  if (!ts.isStringLiteral(code) || english === undefined || (variant && !parts[2])) {
    throw new Error(
      `Write the code, the English and any variant as literals, so that catalogs can be checked. ${place}`,
    );
  }
  return { key: parts.filter(Boolean).join('.'), english, place };
}

/** Every `issue(code, english)` and `label(key, english)` in the packages' source. */
export function sourceMessages() {
  const found = [];
  for (const file of sourceFiles().filter((file) => !RELAYS.includes(file))) {
    const visit = (node) => {
      if (ts.isCallExpression(node) && ['issue', 'label'].includes(node.expression.text))
        found.push(messageOf(node, file));
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(file, readFileSync(new URL(file, packages), 'utf8'), ts.ScriptTarget.Latest, true));
  }
  return found;
}
