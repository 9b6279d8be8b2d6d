// A saved form cannot hold files, so it holds their names as the field's text: `["a.pdf","b.pdf"]`.

/** The names in a saved text. Any other text, such as that of an earlier field with this name, gives `undefined`. */
export function readNames(text: string): string[] | undefined {
  try {
    const names: unknown = JSON.parse(text);
    return Array.isArray(names) ? names.filter((name) => typeof name === 'string') : undefined;
  } catch {
    return undefined;
  }
}

/** The names that none of the files stands for. Each file stands for one name, since two files may have the same. */
export function namesWithout(names: string[], files: File[]): string[] {
  const left = [...names];
  for (const { name } of files) if (left.includes(name)) left.splice(left.indexOf(name), 1);
  return left;
}

/** The files that the names stand for, one file for each name. */
export function filesNamed(names: string[], files: File[]): File[] {
  const left = [...names];
  return files.filter(({ name }) => left.includes(name) && left.splice(left.indexOf(name), 1));
}
