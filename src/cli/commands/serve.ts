import type { AddressInfo } from 'node:net';
import open from 'open';
import { loadCatalogues } from '../../catalogues/index.ts';
import { InputError, defineMessages } from '../../record/index.ts';
import { parseHost, serveFolder, urlOf } from '../../server/index.ts';
import type { Options } from '../arguments/index.ts';
import { DEFAULT_PORT, EXIT } from '../arguments/index.ts';
import { Terminal } from '../streams/index.ts';

const messages = defineMessages({
  notHost: {
    en: '--public-host takes a name with an optional port, such as library.example:8443, not “{name}”.',
    cs: 'Volba --public-host přijímá jméno a případně port, například knihovna.example:8443, nikoli „{name}“.',
  },
  running: {
    en: 'Lístek is running at the address above. Press Ctrl+C to stop it.',
    cs: 'Lístek běží na výše uvedené adrese. Ukončíte jej klávesami Ctrl+C.',
  },
});

export async function command(folder: string, options: Options): Promise<number> {
  const { host, publicHost: publicHosts, port = DEFAULT_PORT } = options;
  const name = publicHosts?.find((each) => !parseHost(each));
  if (name !== undefined) throw new InputError(messages.notHost({ name }));
  const catalogues = await loadCatalogues(options.catalogues);
  const server = await serveFolder(folder, port, { host, publicHosts, catalogues });
  const url = urlOf((server.address() as AddressInfo).port, host || undefined);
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
