import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { click } from './actions.ts';
import type { Driver } from './driver.ts';
import { findProgram, type Processes } from './processes.ts';

/** Starts WebKitGTK on a virtual screen, and drives it over classic WebDriver. */
export async function startWebKit(processes: Processes): Promise<Driver> {
  const program = findProgram(['WebKitWebDriver'], 'webkit2gtk-driver');
  processes.start(findProgram(['Xvfb'], 'xvfb'), [
    '-displayfd',
    '1',
    '-nolisten',
    'tcp',
    '-screen',
    '0',
    '1280x1024x24',
  ]);
  const display = await processes.until('Xvfb', () => /^(\d+)\n/m.exec(processes.output)?.[1]);
  const port = await freePort();
  processes.start(program, ['--host=127.0.0.1', `--port=${port}`], {
    DISPLAY: `:${display}`,
    // There is no graphics card, no session bus and no screen reader to wait for.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    NO_AT_BRIDGE: '1',
  });

  const server = `http://127.0.0.1:${port}`;
  await processes.until('WebKitWebDriver', () => fetch(`${server}/status`).catch(() => undefined));
  const { sessionId } = await post(`${server}/session`, {
    capabilities: { alwaysMatch: { pageLoadStrategy: 'none' } },
  });
  const send = (path: string, body: object) => post(`${server}/session/${sessionId}/${path}`, body);
  await send('window/rect', { width: 1200, height: 950 });

  const evaluate = (expression: string) => send('execute/sync', { script: `return ${expression}`, args: [] });
  return {
    open: (url) => send('url', { url }),
    focusPage: () => send('actions', { actions: [click({ x: 1, y: 1 })] }),
    perform: (source) => send('actions', { actions: [source] }),
    evaluate,
    compose: (text, confirm) => evaluate(`tester.compose(${JSON.stringify(text)}, ${confirm})`),
    sendKey: (key) => evaluate(`tester.sendKey(${JSON.stringify(key)})`),
  };
}

async function post(url: string, body: object) {
  const response = await fetch(url, { method: 'POST', body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error}: ${value.message}`);
  return value;
}

/** The driver cannot choose a port and say which. */
async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
