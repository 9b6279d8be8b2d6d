export const fileOf = (name: string, content = 'x', type = '') => new File([content], name, { type });

export const namesOf = (files) => [files ?? []].flat().map((file) => file.name);

/** The names in the list on screen. */
export const listed = (within: ParentNode = document) =>
  [...within.querySelectorAll('.fw-file-name')].map((name) => name.textContent);

function transferOf(files: File[]): DataTransfer {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  return transfer;
}

/** Drags files over an element and lets them go, by script events. Tells whether the browser would open them itself. */
export function drop(target: Element, ...files: File[]): boolean {
  const init = { dataTransfer: transferOf(files), bubbles: true, cancelable: true };
  return ['dragenter', 'dragover', 'drop'].map((type) => target.dispatchEvent(new DragEvent(type, init))).at(-1)!;
}

/** Does to an input what the browser's dialog does, and keeps the files' identity. */
export function choose(input: HTMLInputElement, ...files: File[]): void {
  input.files = transferOf(files).files;
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
}
