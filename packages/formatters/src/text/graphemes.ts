let segmenter: Intl.Segmenter | undefined;

/** How many characters a person sees in a text. Counting ends at `most`. */
export function countGraphemes(text: string, most = Infinity): number {
  if (!/[^ -~]/.test(text)) return Math.min(text.length, most);
  segmenter ??= new Intl.Segmenter('en');
  const segments = segmenter.segment(text)[Symbol.iterator]();
  let count = 0;
  while (count < most && !segments.next().done) count++;
  return count;
}
