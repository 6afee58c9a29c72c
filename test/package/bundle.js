import { join } from 'node:path';
import { build } from 'vite';

/** Bundles a project's file for production, as its own Vite would. Gives the one script. */
export async function bundle(folder, entry) {
  const { output } = await build({
    root: folder,
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      rolldownOptions: { input: join(folder, entry), preserveEntrySignatures: 'strict' },
    },
  });
  return output.find(({ isEntry }) => isEntry);
}
