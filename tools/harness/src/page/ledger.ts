import { onTestFinished, vi } from 'vitest';

const captures = (options?: boolean | EventListenerOptions) =>
  Boolean(typeof options === 'object' ? options?.capture : options);

/** Records the listeners and observers that our packages add. The result lists those that are still at work. */
export function openLedger(): () => string[] {
  const isOurs = () =>
    new Error()
      .stack!.split('\n')
      .slice(0, 8)
      .some((line) => line.includes('/src/') && !/\/(tools|node_modules)\/|\.test[.-]/.test(line));
  let listeners: [type: string, target: EventTarget, listener: unknown, captures: boolean][] = [];
  const observers = new Set<MutationObserver>();
  const { observe, disconnect } = MutationObserver.prototype;

  // Vitest gives the window methods of its own.
  for (const owner of [EventTarget.prototype, window] as EventTarget[]) {
    const { addEventListener, removeEventListener } = owner;
    vi.spyOn(owner, 'addEventListener').mockImplementation(function (this: EventTarget, type, listener, options) {
      if (isOurs()) listeners.push([type, this, listener, captures(options)]);
      addEventListener.call(this, type, listener, options);
    });
    vi.spyOn(owner, 'removeEventListener').mockImplementation(function (this: EventTarget, type, listener, options) {
      const removed = [type, this, listener, captures(options)];
      listeners = listeners.filter((added) => added.some((part, index) => part !== removed[index]));
      removeEventListener.call(this, type, listener, options);
    });
  }
  vi.spyOn(MutationObserver.prototype, 'observe').mockImplementation(function (this: MutationObserver, ...parameters) {
    if (isOurs()) observers.add(this);
    observe.apply(this, parameters);
  });
  vi.spyOn(MutationObserver.prototype, 'disconnect').mockImplementation(function (this: MutationObserver) {
    observers.delete(this);
    disconnect.call(this);
  });
  onTestFinished(() => void vi.restoreAllMocks());
  return () => [...listeners.map(([type]) => type), ...[...observers].map(() => 'observer')];
}
