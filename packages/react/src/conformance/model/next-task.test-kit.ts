// One channel serves every wait: making a channel costs more than a step of the test.
const { port1, port2 } = new MessageChannel();
const waiting: (() => void)[] = [];
port1.onmessage = () => waiting.shift()();

/** The clock is a fake, so this is the way to let React's scheduler run. */
export const nextTask = (): Promise<void> =>
  new Promise((resolve) => {
    waiting.push(resolve);
    port2.postMessage(null);
  });
