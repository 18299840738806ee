import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Resolves once the child has printed `text`. */
export function printed(child: ChildProcess, text: string) {
  return new Promise((resolve, reject) => {
    child.stdout!.on('data', (data) => String(data).includes(text) && resolve(child));
    child.on('error', reject).on('exit', () => reject(new Error(`${child.spawnfile} ended early`)));
  });
}

export async function kill(child: ChildProcess, signal: NodeJS.Signals = 'SIGKILL') {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill(signal);
  await once(child, 'exit');
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** A private redis-server on a free loopback port, with an append-only file. */
export async function startRedis({ cluster = false } = {}) {
  const port = await freePort();
  const bus = `--cluster-enabled yes --cluster-announce-ip 127.0.0.1 --cluster-port ${await freePort()}`;
  const dir = mkdtempSync(join(tmpdir(), 'allele-redis-'));
  let server: ChildProcess;
  const redis = {
    url: `redis://127.0.0.1:${port}`,
    start() {
      server = spawn('redis-server', [
        '--bind',
        '127.0.0.1',
        '--port',
        `${port}`,
        '--dir',
        dir,
        '--appendonly',
        'yes',
        '--save',
        '',
        ...(cluster ? bus.split(' ') : []),
      ]);
      return printed(server, 'Ready to accept connections');
    },
    signal: (name: NodeJS.Signals) => server.kill(name),
    stop: () => kill(server),
    async remove() {
      await redis.stop();
      rmSync(dir, { recursive: true, force: true });
    },
  };
  await redis.start();
  return redis;
}
