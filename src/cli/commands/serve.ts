import type { AddressInfo } from 'node:net';
import open from 'open';
import { defineMessages } from '../../record/index.ts';
import { serveFolder, urlOf } from '../../server/index.ts';
import type { Options } from '../arguments/index.ts';
import { DEFAULT_PORT, EXIT } from '../arguments/index.ts';
import { Terminal } from '../streams/index.ts';

const messages = defineMessages({
  running: {
    en: 'Lístek is running at the address above. Press Ctrl+C to stop it.',
    cs: 'Lístek běží na výše uvedené adrese. Ukončíte jej klávesami Ctrl+C.',
  },
});

export async function command(folder: string, options: Options): Promise<number> {
  const server = await serveFolder(folder, options.port ?? DEFAULT_PORT);
  const url = urlOf((server.address() as AddressInfo).port);
  process.stdout.write(`${url}\n`);
  new Terminal(process.stderr, options.lang).tell(messages.running());
  // Where no browser can be started, the printed address is enough.
  if (options.open)
    await open(url).then(
      (browser) => browser.on('error', () => {}),
      () => {},
    );
  return EXIT.done;
}
