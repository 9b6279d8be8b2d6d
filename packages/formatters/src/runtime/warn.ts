declare const process: { env: { NODE_ENV?: string } };

/** Tells the developer of a mistake, outside production builds. */
export function warnInDevelopment(message: string): void {
  try {
    if (process.env.NODE_ENV !== 'production') console.warn(`Fieldwright: ${message}`);
  } catch {
    // Without a bundler, a browser has no `process`.
  }
}
