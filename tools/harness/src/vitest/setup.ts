import { afterAll, afterEach, beforeEach, expect, vi } from 'vitest';

// React reports misuse only on the console.
beforeEach(() => void vi.spyOn(console, 'error').mockClear());
afterEach(() => expect(vi.mocked(console.error).mock.calls).toEqual([]));

// In Chromium the next file gets this same page.
afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  localStorage.clear();
  sessionStorage.clear();
  getSelection()?.removeAllRanges();
  scrollTo(0, 0);
});
