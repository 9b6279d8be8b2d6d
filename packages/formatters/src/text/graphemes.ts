let segmenter: Intl.Segmenter | undefined;

const SLICE = 256;

/** How many characters a person sees in a text. Counting ends at `most`. */
export function countGraphemes(text: string, most = Infinity): number {
  if (!/[^ -\u02ff]/.test(text)) return Math.min(text.length, most);
  segmenter ??= new Intl.Segmenter('en');
  let count = 0;
  // V8 copies the whole text for each segment, which is quadratic, so the text is handed over in slices.
  for (let from = 0, size = SLICE; from < text.length && count < most;) {
    const start = from;
    for (const { index, segment } of segmenter.segment(text.slice(start, start + size))) {
      const end = index + segment.length;
      // The last two units of a slice may be cut off from what joins them.
      if (end > size - 2) break;
      from = start + end;
      count++;
      if (size > SLICE) break;
    }
    size = from > start ? SLICE : size * 2;
  }
  return Math.min(count, most);
}
