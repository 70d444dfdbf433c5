import type { KeyboardEvent, ReactElement } from 'react';
import { useEffect, useId, useState } from 'react';
import type { CatalogueName, Label } from '../../record/index.ts';
import { flavourOf } from '../../record/index.ts';
import { keyName } from '../commands/command.ts';
import { openComparison } from '../compare/open.ts';
import { Fault } from '../dialogs/parts.tsx';
import { closeDialog } from '../screen.ts';
import { t } from '../translate.ts';
import { getState, useWorkspace, workspace } from '../workspace.ts';
import { Answers, Hits } from './Hits.tsx';
import { IsbnList } from './IsbnList.tsx';
import { fetchList, useIsbnList } from './isbn-list.ts';
import { queryFor, readQuery } from './query.ts';
import { clearSearch, search, useSearch } from './searching.ts';
import { listCatalogues } from './server.ts';

/** Until the user chooses, the first few are asked: the list has the nearest first. */
const USUAL_CATALOGUES = 3;
const STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 5, PageUp: -5 };

function takingLabel(recipe: string | undefined): Label {
  return recipe === undefined
    ? {
        en: 'Drop the source’s holdings and system fields, and add our 910',
        cs: 'Vynechat lokační a systémová pole zdroje a přidat naše 910',
      }
    : { en: `Run the recipe “${recipe}”`, cs: `Provést recept „${recipe}“` };
}

function Switch({
  label,
  on,
  set,
}: {
  readonly label: Label;
  readonly on: boolean;
  set(on: boolean): unknown;
}): ReactElement {
  return (
    <label className="inline">
      <input type="checkbox" checked={on} onChange={({ target }) => set(target.checked)} />
      {t(label)}
    </label>
  );
}

function prefill(): string {
  const state = getState().current?.state;
  return (state && queryFor(state.record, flavourOf(state))) || useSearch.getState().text;
}

function SearchBox({
  catalogues,
}: {
  readonly catalogues: readonly CatalogueName[] | undefined;
}): ReactElement {
  const id = useId();
  const [text, setText] = useState(prefill);
  const [active, setActive] = useState(0);
  const [isAsked, setAsked] = useState(false);
  const { answers, hits, text: searched, terms } = useSearch();
  const list = useIsbnList((state) => state.list);
  const settings = useWorkspace((state) => state.settings);
  const canMerge = useWorkspace((state) => state.current?.state !== undefined);
  const all = catalogues ?? [];
  const usual = all.filter(({ kind }) => kind !== 'authority').slice(0, USUAL_CATALOGUES);
  const wanted = all.filter((one) => settings.catalogues?.[one.id] ?? usual.includes(one));
  const isAnswered =
    terms !== undefined &&
    text === searched &&
    wanted.map((one) => one.id).join() === answers.map(({ catalogue }) => catalogue.id).join();
  const hit = isAnswered ? hits[active] : undefined;

  const start = (typed: string): void => {
    const query = readQuery(typed);
    if (!query || wanted.length === 0) return;
    setActive(0);
    if ('terms' in query) return search(typed, query.terms, wanted);
    clearSearch();
    void fetchList(query.isbns, query.unread, wanted);
  };
  // A scanner is quicker than the list of catalogues.
  useEffect(() => {
    if (!isAsked || !catalogues) return;
    setAsked(false);
    start(text);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Only the request and the list's arrival start a search.
  }, [isAsked, catalogues]);
  const take = (): void => {
    if (!hit) return;
    closeDialog();
    void workspace.takeRecords([hit]);
  };
  const merge = (): void => {
    if (hit && canMerge) openComparison({ record: hit.record, source: t(hit.source.name) });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (step) setActive(Math.max(0, Math.min(active + step, hits.length - 1)));
    else if (event.key !== 'Enter') return;
    else if (!hit) setAsked(true);
    else if (event.shiftKey) merge();
    else if (!event.repeat) take();
    event.preventDefault();
  };
  const label = t({
    en: 'ISBN, ISSN, ČNB number, title or author',
    cs: 'ISBN, ISSN, číslo ČNB, název nebo autor',
  });

  return (
    <div className="stack">
      <p className="search-box">
        <input
          autoFocus
          role="combobox"
          aria-label={label}
          aria-expanded={hit !== undefined}
          aria-controls={hit && id}
          aria-activedescendant={hit && `${id}-${active}`}
          placeholder={label}
          spellCheck={false}
          autoComplete="off"
          value={text}
          onFocus={({ target }) => target.select()}
          onChange={({ target }) => setText(target.value)}
          onKeyDown={onKeyDown}
        />
        <button type="button" onClick={() => setAsked(true)}>
          {t({ en: 'Search', cs: 'Hledat' })}
        </button>
      </p>
      <div className="inputs" role="group" aria-label={t({ en: 'Catalogues', cs: 'Katalogy' })}>
        {all.map((one) => (
          <Switch
            key={one.id}
            label={one.name}
            on={wanted.includes(one)}
            set={(on) => workspace.updateSettings({ catalogues: { ...settings.catalogues, [one.id]: on } })}
          />
        ))}
      </div>
      <Fault>
        {catalogues &&
          wanted.length === 0 &&
          t({ en: 'Choose at least one catalogue.', cs: 'Zvolte alespoň jeden katalog.' })}
      </Fault>
      {isAnswered && <Answers answers={answers} />}
      {hit && <Hits id={id} hits={hits} active={active} choose={setActive} take={take} />}
      {!isAnswered && !list && (
        <p className="hint">
          {t({
            en: 'Scan or type a number, paste a list of ISBNs, or write “title / author”. Only what you search for is sent.',
            cs: 'Načtěte či napište číslo, vložte seznam ISBN, nebo napište „název / autor“. Odesílá se jen to, co hledáte.',
          })}
        </p>
      )}
      {list && (
        <IsbnList
          list={list}
          look={(isbn) => {
            setText(isbn);
            start(isbn);
          }}
        />
      )}
      <div className="buttons">
        <div className="spring">
          <Switch
            label={{ en: 'Convert UNIMARC to MARC 21', cs: 'Převést UNIMARC do MARC 21' }}
            on={settings.convertTaken}
            set={(convertTaken) => workspace.updateSettings({ convertTaken })}
          />
          <Switch
            label={takingLabel(settings.takeRecipe)}
            on={settings.takeOver}
            set={(takeOver) => workspace.updateSettings({ takeOver })}
          />
        </div>
        <button type="button" disabled={!hit || !canMerge} onClick={merge}>
          {t({ en: 'Merge…', cs: 'Sloučit…' })} <kbd>{keyName('Shift+Enter')}</kbd>
        </button>
        <button type="button" className="primary" disabled={!hit} onClick={take}>
          {t({ en: 'Take', cs: 'Převzít' })} <kbd>Enter</kbd>
        </button>
      </div>
    </div>
  );
}

/** Searches other libraries' catalogues, through the server. */
export function Search(): ReactElement {
  const [catalogues, setCatalogues] = useState<readonly CatalogueName[] | 'none'>();
  useEffect(() => {
    void listCatalogues().then((list) => setCatalogues(list?.length ? list : 'none'));
    // The report of a list stays until its dialog is closed after it has ended.
    return () => void (useIsbnList.getState().list?.running || useIsbnList.setState({ list: undefined }));
  }, []);
  if (catalogues !== 'none') return <SearchBox catalogues={catalogues} />;
  return (
    <p role="status">
      {t({
        en: 'Searching needs Lístek’s own server with a list of catalogues, as a browser cannot speak Z39.50. Start it with “listek serve”, or ask whoever runs this site. Meanwhile you can paste a record from a catalogue’s MARC view.',
        cs: 'K hledání je potřeba vlastní server Lístku se seznamem katalogů, protože prohlížeč neumí protokol Z39.50. Spusťte jej příkazem „listek serve“, nebo se obraťte na správce těchto stránek. Zatím můžete záznam vložit ze zobrazení MARC v katalogu.',
      })}
    </p>
  );
}
