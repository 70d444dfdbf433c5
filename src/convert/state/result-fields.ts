import type { Field } from '../../record/index.ts';

interface Search {
  readonly tag: string;
  /** The index of the first field with the tag, or of the first that has not been looked at. */
  at: number;
}

/**
 * The MARC 21 fields made so far, unsorted. Fields are only ever added at the end, so a search for a tag
 * resumes where the last search for it stopped.
 */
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
