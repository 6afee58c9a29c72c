import { execFile, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { freePort } from '../../../scripts/test/free-port.js';

/** A folder for a generated app, in which commands run and a server starts. */
export function workshop(variables = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'attune-app-'));
  const options = { cwd: folder, env: { ...process.env, ...variables } };
  let server;
  return {
    folder,
    run: async (command, ...args) => (await promisify(execFile)(command, args, options)).stdout,
    /** `commandFor` takes a port. Gives that port once the server answers. */
    async serve(commandFor) {
      const port = await freePort();
      const [command, ...args] = commandFor(port);
      let output = '';
      server = spawn(command, args, { ...options, stdio: ['ignore', 'ignore', 'pipe'] });
      server.stderr.on('data', (chunk) => (output = (output + chunk).slice(-4000)));
      for (let tries = 0; tries < 1200 && server.exitCode === null; tries++) {
        if (await fetch(`http://127.0.0.1:${port}/`).catch(() => sleep(100))) return port;
      }
      throw new Error(`${command} did not start: ${output}`);
    },
    close() {
      server?.kill('SIGKILL');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
