import sru from '../../../fieldspecs/catalogues/sru.json';
import { readAll } from '../../formats/index.ts';
import type { FoundRecord, Label, MessageValues } from '../../record/index.ts';
import { InputError, faultMessage } from '../../record/index.ts';
import type { Catalogue } from '../catalogue.ts';
import { undelivered } from '../undelivered.ts';
import type { Diagnostic, Envelope } from './envelope.ts';
import { diagnosticsIn, readEnvelope, unpacked } from './envelope.ts';
import type { HttpReply } from './http.ts';
import { messages } from './messages.ts';

const OTHER_REASON: Label = { en: 'it reports an error', cs: 'hlásí chybu' };
const LOGIN_REFUSED = 3;

export function codeOf({ uri }: Diagnostic): number | undefined {
  const code = /^info:srw\/diagnostic\/1\/(\d+)$/.exec(uri)?.[1];
  return code === undefined ? undefined : Number(code);
}

/** The catalogue's own words follow ours, except where they might repeat the login. */
export function explain(diagnostic: Diagnostic, { password }: Catalogue): MessageValues {
  const code = codeOf(diagnostic);
  const known = sru.diagnostics.find(({ codes }) => codes.includes(code ?? 0));
  const words = [known ? '' : diagnostic.message, diagnostic.details].filter(Boolean).join(', ');
  const isSecret = code === LOGIN_REFUSED || (password && words.includes(password));
  const detail = `${code ?? diagnostic.uri}${words && !isSecret ? `: ${words}` : ''}`.slice(0, 200);
  return { reason: known ? { en: known.en, cs: known.cs } : OTHER_REASON, detail };
}

function textOf({ bytes, type }: HttpReply, { encoding }: Catalogue): string {
  const head = new TextDecoder().decode(bytes.subarray(0, 200));
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(head) ?? /charset="?([\w-]+)/i.exec(type);
  try {
    return new TextDecoder(encoding ?? declared?.[1]).decode(bytes);
  } catch {
    // A name that no XML can be in, such as MARC-8.
    return new TextDecoder().decode(bytes);
  }
}

/** A diagnostic says more than an HTTP status, so it is looked for under any but a refused login. */
export function envelopeOf(reply: HttpReply, catalogue: Catalogue): Envelope {
  const { status } = reply;
  if (status === 401 || status === 403) throw new InputError(messages.login({ status }));
  const text = textOf(reply, catalogue);
  try {
    return readEnvelope(text);
  } catch (error) {
    if (/<(?:!doctype html|html|body)[\s>]/i.test(text.slice(0, 1000)))
      throw new InputError(messages.html({ status }));
    throw status === 200 ? error : new InputError(messages.status({ status }));
  }
}

export async function foundRecord(data: string, catalogue: Catalogue): Promise<FoundRecord> {
  try {
    const xml = unpacked(data);
    if (!/<(?:[\w.-]+:)?(?:leader|controlfield|datafield)\b/.test(xml)) {
      const [diagnostic] = diagnosticsIn(`<data>${xml.replace(/^<\?xml[^>]*>/, '')}</data>`);
      return undelivered(
        diagnostic ? messages.surrogate(explain(diagnostic, catalogue)) : messages.notMarc(),
      );
    }
    const [entry] = await readAll(xml, { format: 'xml' });
    return entry ? { record: entry.record, findings: entry.findings } : undelivered(messages.notMarc());
  } catch (error) {
    return undelivered(faultMessage(error));
  }
}
