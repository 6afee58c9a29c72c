// A project that `dotnet new webapp` writes, with the pages in test/servers/razor.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { DOTNET_ROOT } from '../../../scripts/test/servers.js';
import { workshop } from './process.js';

const DOTNET = `${DOTNET_ROOT}/dotnet`;
const LOADER = '<script type="module" src="/attune/loader.js"></script>';
const VARIABLES = {
  DOTNET_ROOT,
  DOTNET_CLI_TELEMETRY_OPTOUT: '1',
  DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: '1',
  DOTNET_GENERATE_ASPNET_CERTIFICATE: 'false',
  DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1',
  DOTNET_EnableDiagnostics: '0',
};

export async function startRazor() {
  // The tools' caches and the app's keys go to the home folder, so they get one that is thrown away.
  const home = workshop();
  const { folder, run, serve, close } = workshop({ ...VARIABLES, HOME: home.folder });
  await run(
    DOTNET,
    'new',
    'webapp',
    '--name=Notebook',
    '--output=.',
    '--no-https',
    '--no-restore',
    '--no-update-check',
  );
  cpSync('test/servers/razor', folder, { recursive: true });
  const layout = `${folder}/Pages/Shared/_Layout.cshtml`;
  writeFileSync(layout, readFileSync(layout, 'utf8').replace('</head>', `${LOADER}\n</head>`));
  await run(
    DOTNET,
    'publish',
    '--output=out',
    '--disable-build-servers',
    '-p:CompressionEnabled=false',
    '-p:RunAnalyzers=false',
    '-p:UseAppHost=false',
  );
  const port = await serve((port) => [
    DOTNET,
    'out/Notebook.dll',
    `--contentRoot=${folder}/out`,
    `--urls=http://127.0.0.1:${port}`,
  ]);
  const file = `${folder}/notes.json`;
  return {
    port,
    close() {
      close();
      home.close();
    },
    /** Empties the file, and adds these notes. The first has the id 1. */
    async seed(...titles) {
      writeFileSync(file, JSON.stringify(titles.map((Title, i) => ({ Id: i + 1, Title }))));
    },
    rows: async () =>
      JSON.parse(readFileSync(file, 'utf8')).map(({ Title, Body }) => [Title, Body ?? '']),
  };
}
