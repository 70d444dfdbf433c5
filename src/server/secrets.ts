import type { Catalogue } from '../catalogues/index.ts';
import type { Message, SearchReply } from '../record/index.ts';

/** The longest come first, so that an address goes as a whole. */
function secretsOf({ url, user, password }: Catalogue): string[] {
  const address = new URL(url);
  const login = [user, password, address.username, address.password].filter((part) => part !== undefined);
  const basic = password ? Buffer.from(`${user ?? ''}:${password}`).toString('base64') : '';
  const encoded = login.map((part) => new URLSearchParams({ part }).toString().slice('part='.length));
  return [url, address.host, address.hostname, basic, ...login, ...encoded]
    .filter(Boolean)
    .sort((a, b) => b.length - a.length);
}

/** A failure may name the catalogue's address, and a catalogue's own diagnostic may quote the login. */
export function withoutSecrets(reply: SearchReply, catalogue: Catalogue): SearchReply {
  const secrets = secretsOf(catalogue);
  const hide = (text: string): string => secrets.reduce((rest, secret) => rest.replaceAll(secret, '…'), text);
  function clean(message: Message): Message {
    const values = Object.entries(message.values).map(([name, value]) => {
      if (typeof value === 'object') return [name, { cs: hide(value.cs), en: hide(value.en) }] as const;
      return [name, typeof value === 'string' ? hide(value) : value] as const;
    });
    return { ...message, values: Object.fromEntries(values) };
  }
  return {
    total: reply.total,
    records: reply.records.map(({ record, findings }) => ({
      record,
      // The findings of a delivered record quote only that record; those of a missing one quote the catalogue.
      findings: record ? findings : findings.map((each) => ({ ...each, message: clean(each.message) })),
    })),
    failure: reply.failure && clean(reply.failure),
  };
}
