import { join } from 'node:path';
import { build } from 'vite';

/** Bundles a project's file for production, as its own Vite would. Gives the one script, or if it may split, all. */
export async function bundle(folder, entry, codeSplitting = false) {
  const { output } = await build({
    root: folder,
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      rolldownOptions: {
        input: join(folder, entry),
        preserveEntrySignatures: 'strict',
        output: { codeSplitting },
      },
    },
  });
  return codeSplitting ? output : output[0];
}
