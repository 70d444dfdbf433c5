const NOT_ELEMENTS = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)/g;
const TAG = /<(\/?)([A-Za-z_][\w:.-]{0,99})(?:\s[^<>]*)?>/g;
/** Elements that wrap no list of records: a record's own parts, and what HTML leaves unclosed. */
const NO_ENVELOPE = /(?:^|:)(?:record|oai_marc|leader|\w+field|br|hr|p|li|img|meta|link)$/i;

/** Follows the outermost element around the records, whose end tag proves that the file is whole. */
export class Envelope {
  private root: string | undefined;
  private endsInTag = false;

  get isOpen(): boolean {
    return this.root !== undefined || this.endsInTag;
  }

  /** `isRecord` tells a segment that opens a record: it can close the envelope, but not open one. */
  read(segment: string, isRecord: boolean, isLast: boolean): void {
    this.endsInTag = isLast && /<[\w:]*$/.test(segment.slice(-100).trimEnd());
    if (isRecord && !(this.root && segment.includes(`</${this.root}`))) return;
    for (const [tag, slash, name = ''] of segment.replace(NOT_ELEMENTS, '').matchAll(TAG)) {
      if (slash) {
        // An end tag of a whole document counts even if stray markup came before its start tag.
        if (name === this.root || /(?:^|:)collection$/i.test(name)) this.close(name);
      } else if (!isRecord && !tag.endsWith('/>') && !NO_ENVELOPE.test(name)) this.root ??= name;
    }
  }

  private close(name: string): void {
    if (name === this.root || !/OAI-PMH|Response|Envelope/.test(this.root ?? '')) this.root = undefined;
  }
}
