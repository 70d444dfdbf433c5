import type { MouseEvent, ReactElement } from 'react';
import { useEffect, useRef, useState } from 'react';
import { t } from '../translate.ts';
import { getState } from '../workspace.ts';
import './guide.css';
import { guideContents, guidePage } from './pages.ts';

interface Place {
  readonly file: string;
  readonly heading?: string;
}

/** The guide opens again where it was left, as one follows its steps a few at a time. */
let last: { readonly file: string; readonly scrollTop: number } | undefined;

/** The cataloguer's guide. `start` is a link to the place to open, such as `keys.md`. */
export function Guide({ start }: { readonly start?: string }): ReactElement {
  const { language } = getState();
  const contents = guideContents(language);
  const placeOf = (link: string, from = ''): Place => {
    const [file, heading] = link.split('#');
    return { file: file || from, heading };
  };
  const [resumed] = useState(start ? undefined : last);
  const [place, setPlace] = useState<Place>(resumed ?? placeOf(start ?? contents[0] ?? ''));
  const article = useRef<HTMLElement>(null);

  useEffect(() => {
    const page = article.current;
    if (!page) return;
    const heading = page.querySelector<HTMLElement>(`[data-heading="${place.heading}"]`);
    page.scrollTop = place === resumed ? resumed.scrollTop : 0;
    heading?.scrollIntoView();
    (heading ?? page).focus({ preventScroll: true });
    last = { file: place.file, scrollTop: page.scrollTop };
  }, [place, resumed]);

  const follow = (event: MouseEvent): void => {
    const link = event.target instanceof Element && event.target.closest('a')?.dataset.link;
    if (!link) return;
    event.preventDefault();
    setPlace(placeOf(link, place.file));
  };
  const page = guidePage(language, place.file);
  return (
    <div className="guide" onClick={follow}>
      <nav aria-label={t({ en: 'Contents', cs: 'Obsah' })}>
        {contents.map((file) => (
          <a key={file} href="#" data-link={file} aria-current={file === place.file && 'page'}>
            {guidePage(language, file)?.title}
          </a>
        ))}
      </nav>
      <article
        ref={article}
        tabIndex={0}
        aria-label={page?.title}
        onScroll={({ currentTarget }) => (last = { file: place.file, scrollTop: currentTarget.scrollTop })}
        // The build made this HTML from the project's own pages. Nothing of a record gets into it.
        dangerouslySetInnerHTML={page && { __html: page.html }}
      />
    </div>
  );
}
