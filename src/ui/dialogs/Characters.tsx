import type { ReactElement } from 'react';
import { useState } from 'react';
import { Header, ListBox, ListBoxItem, ListBoxSection } from 'react-aria-components';
import groups from '../../../fieldspecs/characters.json';
import { fold } from '../../record/index.ts';
import { returnToRecord } from '../commands/work.ts';
import { closeDialog } from '../screen.ts';
import { t } from '../translate.ts';
import { flushSync } from 'react-dom';

function insert(character: string | undefined): void {
  if (!character) return;
  closeDialog();
  if (!document.activeElement?.matches('input, textarea, .text-view')) flushSync(returnToRecord);
  // As if typed, so that it takes the caret's place in any input and in the text view.
  document.execCommand('insertText', false, character);
}

/** The forms of a typed letter, a group named in either language, or the character with a typed number. */
function found(query: string): typeof groups {
  const point = /^(?:u\+)?([0-9a-f]{4,5})$/i.exec(query)?.[1];
  if (point)
    return [
      { label: { en: 'Unicode', cs: 'Unicode' }, characters: String.fromCodePoint(parseInt(point, 16)) },
    ];
  const isFormOf = (character: string): boolean =>
    fold(character) === fold(query) &&
    (character === character.toLowerCase()) === (query === query.toLowerCase());
  return groups
    .map(({ label, characters }) => {
      const named = query.length !== 1 && fold(`${label.en} ${label.cs}`).includes(fold(query));
      return { label, characters: named ? characters : [...characters].filter(isFormOf).join('') };
    })
    .filter(({ characters }) => characters);
}

export function Characters(): ReactElement {
  const [query, setQuery] = useState('');
  const shown = found(query.trim());
  const label = t({
    en: 'A letter (l for ł), or a number (U+2117)',
    cs: 'Písmeno (l pro ł) nebo číslo (U+2117)',
  });
  return (
    <div className="stack">
      <input
        autoFocus
        aria-label={label}
        placeholder={label}
        value={query}
        onChange={({ target }) => setQuery(target.value)}
        onKeyDown={(event) => {
          if (event.key === 'Enter') insert([...(shown[0]?.characters ?? '')][0]);
          else if (event.key === 'ArrowDown')
            document.querySelector<HTMLElement>('.characters [role=option]')?.focus();
          else return;
          event.preventDefault();
        }}
      />
      <ListBox
        className="characters"
        layout="grid"
        aria-label={t({ en: 'Characters', cs: 'Znaky' })}
        onAction={(key) => insert(String(key))}
      >
        {shown.map(({ label: name, characters }) => (
          <ListBoxSection key={name.en}>
            <Header>{t(name)}</Header>
            {[...characters].map((character) => (
              <ListBoxItem key={character} id={character}>
                {character}
              </ListBoxItem>
            ))}
          </ListBoxSection>
        ))}
      </ListBox>
    </div>
  );
}
