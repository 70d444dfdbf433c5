// Runs a TypeScript file through Vite, which the source needs for its import.meta.glob calls.
import { resolve } from 'node:path';
import { createServer, createServerModuleRunner } from 'vite';

const [script] = process.argv.splice(2, 1);
const server = await createServer({
  configFile: false,
  logLevel: 'error',
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, hmr: false, ws: false, watch: null },
});
try {
  await createServerModuleRunner(server.environments.ssr, { hmr: false }).import(resolve(script));
} finally {
  await server.close();
}
