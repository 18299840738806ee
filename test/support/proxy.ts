import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';

/** A loopback proxy in front of a test's Redis, which can drop a connection's traffic and keep it open. */
export async function startProxy(url: string) {
  const sockets = new Set<Socket>();
  const rule = { command: /$^/, times: 0, handshakes: 0 };
  let silentHandshakes = 0;
  const server = createServer({ allowHalfOpen: true, noDelay: true }, (near) => {
    const far = connect({ port: +new URL(url).port, host: '127.0.0.1', noDelay: true });
    let isSilent = silentHandshakes > 0 && !!silentHandshakes--;
    near.on('data', (data) => {
      if (!isSilent && rule.times && rule.command.test(String(data))) {
        isSilent = true;
        rule.times--;
        silentHandshakes = rule.handshakes;
      }
      if (!isSilent) far.write(data);
    });
    far.on('data', (data) => isSilent || near.write(data));
    near.on('end', () => isSilent || far.end());
    far.on('close', () => isSilent || near.destroy());
    for (const socket of [near, far]) sockets.add(socket.on('error', () => {}));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `redis://127.0.0.1:${server.address().port}`,
    /** Silences the next `times` connections that send `command`, and `handshakes` new ones after each. */
    silence: (command: RegExp, { times = 1, handshakes = 0 } = {}) =>
      void Object.assign(rule, { command, times, handshakes }),
    close() {
      for (const socket of sockets) socket.destroy();
      server.close();
    },
  };
}
