import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { onTestFinished } from 'vitest';
import { findProgram } from './programs.js';
import { client, eventually, folder, write } from './site.js';

export const NGINX = findProgram('nginx');

export async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs nginx on loopback until the test ends. `http` gets its scratch folder, and returns the http block. */
export async function startNginx(port, http) {
  const dir = folder();
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${dir}/${name};`,
  );
  const types = fs.existsSync('/etc/nginx/mime.types')
    ? 'include /etc/nginx/mime.types;'
    : 'types { text/html html; text/css css; text/javascript js; }';
  // As root, its workers would change to a user who cannot read the scratch folders.
  const user = process.getuid?.() === 0 ? 'user root;' : '';
  write(dir, {
    'nginx.conf': `${user} daemon off; pid ${dir}/pid; events {} http { access_log off; ${types} ${temporary.join(' ')}\n${http(dir)}\n}`,
  });
  const child = spawn(NGINX, ['-c', `${dir}/nginx.conf`, '-e', `${dir}/error.log`], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const exited = once(child, 'exit');
  onTestFinished(() => child.kill() && exited);
  const proxy = client(port);
  await eventually(() => proxy.get('/_health'));
  return proxy;
}
