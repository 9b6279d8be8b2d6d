import '@fieldwright/react/styles.css';
import { afterEach, beforeEach, expect, vi } from 'vitest';

// React reports misuse only on the console.
beforeEach(() => void vi.spyOn(console, 'error').mockClear());
afterEach(() => expect(vi.mocked(console.error).mock.calls).toEqual([]));
