import type { Field } from '../../record/index.ts';

interface Search {
  readonly tag: string;
  /** The index of the first field with the tag, or of the first that has not been looked at. */
  at: number;
}

/** The fields of a result in the order they are made. Fields are only added, so no search passes one twice. */
export class ResultFields {
  readonly fields: Field[] = [];
  private readonly searches: Search[] = [];

  first(tag: string): Field | undefined {
    const { fields } = this;
    const search = this.searchFor(tag);
    while (search.at < fields.length && fields[search.at]?.tag !== tag) search.at++;
    return search.at < fields.length ? fields[search.at] : undefined;
  }

  private searchFor(tag: string): Search {
    for (const search of this.searches) if (search.tag === tag) return search;
    const search = { tag, at: 0 };
    this.searches.push(search);
    return search;
  }
}
