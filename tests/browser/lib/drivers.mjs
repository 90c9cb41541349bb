// One small interface to Chromium, Firefox and WebKit, for real key and pointer input.
// Playwright drives only its own builds of the last two, so the system's are driven by WebDriver.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launch } from './browser.mjs';

// A signal would otherwise skip the `exit` handlers that end the browsers.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

/** Retries `attempt` until it neither throws nor gives something falsy. */
export async function eventually(attempt, seconds = 30) {
  for (const end = Date.now() + 1000 * seconds; ; await sleep(25)) {
    try {
      const result = await attempt();
      if (result) return result;
      throw new Error(`still not true after ${seconds} s: ${attempt}`);
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

/**
 * Each gives a driver with `goto(url)`, `run(function, ...arguments)`, `press(...keys)`,
 * `mouse(...steps)`, `nameOf(selector)` and `close()`. A key is as in `Shift+Tab`. A step of the mouse
 * is `'down'`, `'up'` or a point `[x, y]`. Chromium's also has `touch(...steps)`.
 */
export const browsers = { chromium, firefox, webkit };

async function chromium() {
  const browser = await launch();
  const page = await (await browser.newContext({ hasTouch: true, viewport: { width: 1000, height: 700 } })).newPage();
  const devtools = await page.context().newCDPSession(page);
  let finger, isDown = false;
  return {
    goto: url => page.goto(url),
    run: (code, ...args) => page.evaluate(`(${code})(...${JSON.stringify(args)})`),
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    async mouse(...steps) {
      for (const step of steps) await (Array.isArray(step) ? page.mouse.move(...step) : page.mouse[step]());
    },
    async touch(...steps) {
      for (const step of steps) {
        if (Array.isArray(step)) finger = { x: step[0], y: step[1] };
        else isDown = step === 'down';
        const type = { down: 'touchStart', up: 'touchEnd' }[step] ?? (isDown && 'touchMove');
        if (type) await devtools.send('Input.dispatchTouchEvent', { type, touchPoints: isDown ? [finger] : [] });
      }
    },
    async nameOf(selector) {
      const { result: { objectId } } = await devtools.send('Runtime.evaluate', { expression: `document.querySelector(${JSON.stringify(selector)})` });
      const { nodes } = await devtools.send('Accessibility.getPartialAXTree', { objectId, fetchRelatives: false });
      return nodes[0].name?.value ?? '';
    },
    close: () => browser.close(),
  };
}

/** https://www.w3.org/TR/webdriver/#keyboard-actions */
const KEYS = {
  Tab: '\uE004', Enter: '\uE006', Shift: '\uE008', Control: '\uE009', Escape: '\uE00C', Space: ' ', PageUp: '\uE00E', PageDown: '\uE00F',
  End: '\uE010', Home: '\uE011', ArrowLeft: '\uE012', ArrowUp: '\uE013', ArrowRight: '\uE014', ArrowDown: '\uE015',
};

/** `send(command, parameters)` takes the names that Firefox's Marionette gives WebDriver's commands. */
function webDriver(send, close) {
  const act = source => send('PerformActions', { actions: [source] });
  const chord = key => {
    const values = key.split('+').map(name => KEYS[name] ?? name);
    return [...values.map(value => ({ type: 'keyDown', value })), ...values.reverse().map(value => ({ type: 'keyUp', value }))];
  };
  const move = step => Array.isArray(step)
    ? { type: 'pointerMove', x: Math.round(step[0]), y: Math.round(step[1]), duration: 0 }
    : { type: step === 'down' ? 'pointerDown' : 'pointerUp', button: 0 };
  return {
    goto: url => send('Navigate', { url }),
    run: (code, ...args) => send('ExecuteScript', { script: `return (${code})(...arguments)`, args }),
    press: (...keys) => act({ type: 'key', id: 'keyboard', actions: keys.flatMap(chord) }),
    mouse: (...steps) => act({ type: 'pointer', id: 'mouse', actions: steps.map(move) }),
    async nameOf(selector) {
      const [id] = Object.values(await send('FindElement', { using: 'css selector', value: selector }));
      return send('GetComputedLabel', { id });
    },
    close,
  };
}

/** Starts a program in a process group and a home of its own, and gives the function that ends both. */
function start(home, command, args) {
  const env = { ...process.env, HOME: home, XDG_CACHE_HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home };
  const child = spawn(command, args, { detached: true, stdio: 'ignore', env });
  const ended = once(child, 'exit');
  const kill = () => {
    try { process.kill(-child.pid); } catch { /* It has ended by itself. */ }
  };
  process.on('exit', kill);
  return async () => {
    kill();
    await ended;
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  };
}

async function firefox() {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'svg-dsl-firefox-'));
  const preferences = { 'marionette.port': 0, 'network.dns.disabled': true, 'network.proxy.type': 0, 'general.smoothScroll': false };
  fs.writeFileSync(path.join(home, 'user.js'), Object.entries(preferences).map(([name, value]) => `user_pref("${name}", ${value});\n`).join(''));
  const stop = start(home, process.env.FIREFOX ?? 'firefox-esr', ['--headless', '--marionette', '--no-remote', '--profile', home]);
  const port = await eventually(() => +fs.readFileSync(path.join(home, 'MarionetteActivePort'), 'utf8'), 120);

  // A message is its length in bytes, a colon, and JSON. The first is a greeting.
  const socket = net.connect(port, '127.0.0.1');
  const waiting = new Map();
  let [received, serial] = [Buffer.alloc(0), 0];
  socket.on('data', chunk => {
    received = Buffer.concat([received, chunk]);
    for (let colon; (colon = received.indexOf(':')) > 0; ) {
      const end = colon + 1 + Number(received.subarray(0, colon));
      if (received.length < end) return;
      const message = JSON.parse(received.subarray(colon + 1, end));
      received = received.subarray(end);
      waiting.get(message[1])?.(message);
    }
  });
  await once(socket, 'data');
  const send = async (command, parameters) => {
    const message = JSON.stringify([0, ++serial, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(message)}:${message}`);
    const [, , error, result] = await new Promise(resolve => waiting.set(serial, resolve));
    if (error) throw new Error(`${command}: ${error.message}`);
    return result?.value;
  };
  await send('NewSession', {});
  return webDriver(send, () => {
    socket.destroy();
    return stop();
  });
}

async function webkit() {
  const probe = net.createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'svg-dsl-webkit-'));
  const stop = start(home, 'xvfb-run', ['--auto-servernum', '--auth-file', path.join(home, 'xauth'), 'WebKitWebDriver', `--port=${port}`]);
  const request = async (route, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${route}`, body && { method: 'POST', body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${route}: ${value.error} ${value.message}`);
    return value;
  };
  await eventually(() => request('/status'), 120);
  const { sessionId } = await request('/session', { capabilities: {} });
  const routes = { Navigate: 'url', ExecuteScript: 'execute/sync', PerformActions: 'actions', FindElement: 'element' };
  return webDriver((command, parameters) => command === 'GetComputedLabel'
    ? request(`/session/${sessionId}/element/${parameters.id}/computedlabel`)
    : request(`/session/${sessionId}/${routes[command]}`, parameters), stop);
}
