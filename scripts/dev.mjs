// Serves the playground, and builds the site again when a source file changes. Arguments go to `taryfa serve`.
import { spawn, spawnSync } from 'node:child_process';
import { watch } from 'node:fs';

const QUIET_MS = 150;

function rebuild() {
  const { status } = spawnSync('npm run --silent build -- --env only=site', { shell: true, stdio: 'inherit' });
  if (status === 0) console.log('Built. Reload the page.');
}

let waiting;
watch('src', { recursive: true }, (_, name) => {
  if (name?.endsWith('.generated.js')) return;
  clearTimeout(waiting);
  waiting = setTimeout(rebuild, QUIET_MS);
});

const serving = ['lib/cli.js', 'serve', '--no-manifest', ...process.argv.slice(2)];
spawn(process.execPath, serving, { stdio: 'inherit' }).on('exit', (code) => process.exit(code ?? 1));
