import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { WebSocket } from 'ws';
import type { Driver } from './driver.ts';
import { findProgram, type Processes } from './processes.ts';

const PREFERENCES = {
  // Several browsers may run at once, and none of them has a window manager to give it focus.
  'focusmanager.testmode': true,
  'browser.formfill.enable': false,
  'signon.rememberSignons': false,
  'fission.autostart': false,
};

/** Gecko's own way to act as a keyboard or an input method. It runs in the browser's window, not in the page. */
const INPUT_PROCESSOR = `
  const input = (window.inputProcessor ??= Cc['@mozilla.org/text-input-processor;1'].createInstance(Ci.nsITextInputProcessor));
  input.beginInputTransactionForTests(window);`;

/** A window or a tab. */
interface Context {
  context: string;
}

interface Evaluation {
  result: { value: string };
  exceptionDetails?: { text: string };
}

/** Starts Firefox without a screen, and drives it over WebDriver BiDi. */
export async function startFirefox(processes: Processes): Promise<Driver> {
  const program = findProgram(['firefox-esr', 'firefox'], 'firefox-esr');
  const preferences = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});\n`);
  writeFileSync(join(processes.home, 'user.js'), preferences.join(''));
  const remote = ['--remote-debugging-port', '0', '--remote-allow-system-access'];
  processes.start(program, ['--headless', '--no-remote', '--profile', processes.home, ...remote, 'about:blank']);
  const address = await processes.until('Firefox', () => /listening on (ws:\S+)\s/.exec(processes.output)?.[1]);

  const send = await connect(`${address}/session`);
  await send('session.new', { capabilities: {} });
  const tree = await send<{ contexts: [Context] }>('browsingContext.getTree', { 'moz:scope': 'chrome' });
  const window = tree.contexts[0].context;
  const { context } = await send<Context>('browsingContext.create', { type: 'tab' });
  await send('browsingContext.setViewport', { context, viewport: { width: 1024, height: 768 } });

  async function evaluate(context: string, expression: string) {
    const { result, exceptionDetails } = await send<Evaluation>('script.evaluate', {
      expression: `(async () => JSON.stringify((await (${expression})) ?? null))()`,
      target: { context },
      awaitPromise: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.text);
    return JSON.parse(result.value);
  }

  /** The window and the page are two processes. Messages between them keep their order, so a round trip is a barrier. */
  async function asInputMethod(statements: string): Promise<void> {
    const drawn = () => evaluate(context, 'new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
    await drawn();
    await evaluate(window, `(() => { ${INPUT_PROCESSOR} ${statements} })()`);
    await drawn();
  }

  return {
    open: (url) => send('browsingContext.navigate', { context, url, wait: 'interactive' }),
    focusPage: () => evaluate(window, 'gBrowser.selectedBrowser.focus()'),
    perform: (source) => send('input.performActions', { context, actions: [source] }),
    evaluate: (expression) => evaluate(context, expression),
    compose(text, confirm) {
      const quoted = JSON.stringify(text);
      if (confirm || !text) return asInputMethod(`input.commitCompositionWith(${quoted});`);
      return asInputMethod(`
        input.setPendingCompositionString(${quoted});
        input.appendClauseToPendingComposition(${text.length}, input.ATTR_RAW_CLAUSE);
        input.setCaretInPendingComposition(${text.length});
        input.flushPendingComposition();`);
    },
    sendKey({ key, code, windowsVirtualKeyCode: keyCode, modifiers = 0 }) {
      const held = ['Alt', 'Control', 'Meta', 'Shift'].filter((_, bit) => modifiers & (1 << bit));
      const keys = [...held.map((key) => ({ key, code: `${key}Left` })), { key, code, keyCode }];
      return asInputMethod(`
        const keys = ${JSON.stringify(keys)}.map((key) => new KeyboardEvent('', key));
        for (const key of keys) input.keydown(key);
        for (const key of keys.reverse()) input.keyup(key);`);
    },
  };
}

/** The answer to a command. */
interface Reply {
  result?: unknown;
  error?: string;
  message?: string;
}

/** Gives the way to send a command and get its result. */
async function connect(url: string) {
  const socket = new WebSocket(url);
  await once(socket, 'open');
  const pending = new Map<number, (reply: Reply) => void>();
  let last = 0;
  socket.on('message', (data) => {
    const reply = JSON.parse(String(data));
    pending.get(reply.id)?.(reply);
    pending.delete(reply.id);
  });
  for (const ending of ['close', 'error']) {
    socket.on(ending, () => pending.forEach((answer) => answer({ error: 'closed', message: 'Firefox has gone' })));
  }
  return async <Result = void>(method: string, params: object): Promise<Result> => {
    socket.send(JSON.stringify({ id: ++last, method, params }));
    const { result, error, message } = await new Promise<Reply>((answer) => pending.set(last, answer));
    if (error) throw new Error(`${method}: ${error}: ${message}`);
    return result as Result;
  };
}
