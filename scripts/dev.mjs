// Serves the playground, and builds the site again when a source file changes. PORT picks another port.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { watch } from 'node:fs';

const QUIET_MS = 150;

function serve() {
  const words = ['lib/cli.js', 'serve', '--no-manifest', '--port', process.env.PORT ?? '3000'];
  return spawn(process.execPath, words, { stdio: 'inherit' });
}

let server = serve();
let waiting;

/** The server reads the site once, so it starts anew. After a failed build it keeps the last good one. */
async function rebuild() {
  const { status } = spawnSync('npm run --silent build -- --env only=site quick', { shell: true, stdio: 'inherit' });
  if (status !== 0) return;
  if (server.kill()) await once(server, 'exit');
  server = serve();
}

for (const folder of ['src', 'site']) {
  watch(folder, { recursive: true }, (_, name) => {
    if (name?.endsWith('.generated.js')) return;
    clearTimeout(waiting);
    waiting = setTimeout(rebuild, QUIET_MS);
  });
}
process.on('SIGTERM', () => process.exit());
process.on('exit', () => server.kill());
