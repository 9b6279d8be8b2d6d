interface Row {
  plainText: string;
  label: string;
  disabled?: boolean;
}

/**
 * Makes the rows that a server drew say what the browser's options say, and keeps the one that is chosen. Labels from
 * `Intl`, such as the names of countries, differ between runtimes, and so does their order. Hydration mends neither.
 */
export function correctServerRows(select: HTMLSelectElement, rows: Row[]): void {
  const chosen = select.value;
  rows.forEach(({ plainText, label, disabled = false }, index) => {
    // Row 0 stands for no option.
    const option = select.options[index + 1];
    if (!option) return;
    if (option.value !== plainText) Object.assign(option, { value: plainText, disabled });
    if (option.textContent !== String(label)) option.textContent = label;
  });
  if (select.value !== chosen) select.value = chosen;
}
