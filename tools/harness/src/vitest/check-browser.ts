import { requireChromium } from '../chromium/find.ts';

/** Stops a run of browser tests early if there is no browser. Tests in Node need none, so a configuration does not ask. */
export const setup = (): void => void requireChromium();
