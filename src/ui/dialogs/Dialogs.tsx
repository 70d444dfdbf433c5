import type { ReactElement, ReactNode } from 'react';
import { Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import type { Label } from '../../record/index.ts';
import { Batch } from '../batch/Batch.tsx';
import { Compare } from '../compare/Compare.tsx';
import { Boundary } from '../controls/Boundary.tsx';
import { IconButton } from '../controls/Icon.tsx';
import { useGuideTopic } from '../guide/useGuideTopic.ts';
import { CLOSE } from '../names.ts';
import type { DialogName } from '../screen.ts';
import { closeDialog, useScreen } from '../screen.ts';
import { Search } from '../search/Search.tsx';
import { PasteArea } from '../shell/PasteArea.tsx';
import { t } from '../translate.ts';
import { Characters } from './Characters.tsx';
import { CommandList } from './CommandList.tsx';
import { FixAll } from './Plan.tsx';
import { Settings } from './Settings.tsx';
import { CloseFiles, CopyRecords, MoveRecords, RenameFile } from './files.tsx';
import { lazyDialog } from './lazyDialog.tsx';
import { Columns, SaveTemplate, Status, UnionExport } from './questions.tsx';

const LazyGuide = lazyDialog(async () => (await import('../guide/Guide.tsx')).Guide);

const DIALOGS: Readonly<
  Record<DialogName, readonly [title: Label, content: (props: object) => ReactElement]>
> = {
  paste: [{ en: 'Paste records', cs: 'Vložit záznamy' }, () => <PasteArea onOpened={closeDialog} />],
  search: [{ en: 'Find in other catalogues', cs: 'Najít v jiných katalozích' }, Search],
  commands: [{ en: 'Commands', cs: 'Příkazy' }, CommandList],
  guide: [{ en: 'Guide', cs: 'Příručka' }, () => <LazyGuide />],
  characters: [{ en: 'Special characters', cs: 'Zvláštní znaky' }, Characters],
  batch: [{ en: 'Batch change', cs: 'Hromadná změna' }, Batch],
  compare: [{ en: 'Compare and merge', cs: 'Porovnat a sloučit' }, Compare],
  duplicates: [
    { en: 'Duplicates', cs: 'Duplicity' },
    lazyDialog(async () => (await import('../duplicates/Duplicates.tsx')).Duplicates),
  ],
  fieldSearch: [
    { en: 'Search by field', cs: 'Hledat podle polí' },
    lazyDialog(async () => (await import('../field-search/FieldSearch.tsx')).FieldSearch),
  ],
  countValues: [
    { en: 'Count values', cs: 'Spočítat hodnoty' },
    lazyDialog(async () => (await import('../field-search/CountValues.tsx')).CountValues),
  ],
  fixAll: [{ en: 'Fix in many records', cs: 'Hromadná oprava' }, FixAll],
  settings: [{ en: 'Settings', cs: 'Nastavení' }, Settings],
  close: [{ en: 'Close these records?', cs: 'Zavřít tyto záznamy?' }, CloseFiles],
  rename: [{ en: 'Rename the file', cs: 'Přejmenovat soubor' }, RenameFile],
  move: [{ en: 'Move records to another file', cs: 'Přesunout záznamy do jiného souboru' }, MoveRecords],
  copy: [{ en: 'Copy records to another file', cs: 'Zkopírovat záznamy do jiného souboru' }, CopyRecords],
  template: [{ en: 'Save as a template', cs: 'Uložit jako šablonu' }, SaveTemplate],
  union: [{ en: 'Export for the union catalogue', cs: 'Export pro Souborný katalog' }, UnionExport],
  'table-import': [
    { en: 'Records from a spreadsheet', cs: 'Záznamy z tabulky' },
    lazyDialog(async () => (await import('../tables/TableImport.tsx')).TableImport),
  ],
  'table-export': [
    { en: 'Export to a spreadsheet', cs: 'Export do tabulky' },
    lazyDialog(async () => (await import('../tables/TableExport.tsx')).TableExport),
  ],
  status: [{ en: 'Add a 906 status', cs: 'Přidat stavové pole 906' }, Status],
  columns: [{ en: 'Your own columns', cs: 'Vlastní sloupce' }, Columns],
};

interface FrameProps {
  readonly name: DialogName;
  readonly close: () => void;
  readonly children: ReactNode;
}

function Frame({ name, close, children }: FrameProps): ReactElement {
  return (
    <ModalOverlay
      className="backdrop"
      isOpen
      isDismissable={name === 'commands' || name === 'guide'}
      onOpenChange={close}
    >
      <Modal className={`modal ${name}-dialog`}>
        <Dialog className="dialog">
          <Heading slot="title">{t(DIALOGS[name][0])}</Heading>
          <Boundary>{children}</Boundary>
          <IconButton icon="close" label={t(CLOSE)} onClick={close} />
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}

function OpenDialog({ name }: { readonly name: DialogName }): ReactElement {
  const [, Content] = DIALOGS[name];
  const [topic, closeGuide] = useGuideTopic(name);
  return (
    <>
      <Frame name={name} close={closeDialog}>
        <Content />
      </Frame>
      {topic && (
        <Frame name="guide" close={closeGuide}>
          <LazyGuide start={topic} />
        </Frame>
      )}
    </>
  );
}

export function Dialogs(): ReactElement | undefined {
  const name = useScreen((screen) => screen.dialog);
  return name && <OpenDialog key={name} name={name} />;
}
