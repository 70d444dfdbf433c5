import { defineMessages } from '../../record/index.ts';

export const messages = defineMessages({
  empty: {
    en: 'The text is empty. A record was expected, one field a line, such as “{example}”.',
    cs: 'Text je prázdný. Očekává se záznam s každým polem na vlastním řádku, například „{example}“.',
  },
  noRecord: {
    en: 'Line {line}: a field that starts with its tag was expected, such as “{example}”, but the text reads “{text}”.',
    cs: 'Řádek {line}: očekává se pole začínající tagem, například „{example}“, ale je tu „{text}“.',
  },
  labelledView: {
    en: 'This looks like a catalogue’s labelled view (line {line}: “{text}”), without MARC tags or subfield codes. Switch the page to its MARC view (MARC tags, Staff view, or View plain in Koha) and copy that.',
    cs: 'Text vypadá jako zobrazení katalogu se slovními popisky (řádek {line}: „{text}“), bez tagů či kódů podpolí. Přepněte stránku na zobrazení MARC (v systému Koha na jeho prostou podobu) a zkopírujte záznam odtud.',
  },
  textSkipped: {
    en: 'Text that is no field was left out (line {lines}): “{text}”.',
    cs: 'Text, který není polem, byl vynechán (řádek {lines}): „{text}“.',
  },
  linesJoined: {
    en: 'Text without a tag was read as the rest of the field above it (line {lines}).',
    cs: 'Text bez tagu byl připojen k předchozímu poli (řádek {lines}).',
  },
  codeSupplied: {
    en: 'The text at the start of field {tag} had no subfield code and was put in $a.',
    cs: 'Text na začátku pole {tag} neměl kód podpole a byl vložen do $a.',
  },
  delimiterUnknown: {
    en: 'The fields open with “{sign}”, which is not a known subfield delimiter, so it was kept as text. If it marks subfields, replace it with $ and paste again.',
    cs: 'Pole začínají znakem „{sign}“, který není známým oddělovačem podpolí, a proto zůstal v textu. Pokud označuje podpole, nahraďte ho znakem $ a vložte záznam znovu.',
  },
  indicatorsOrText: {
    en: 'Field {tag} does not allow the indicators “{value}”. Check whether they are the start of its text.',
    cs: 'Pole {tag} nepřipouští indikátory „{value}“. Zkontrolujte, zda nejde o začátek jeho textu.',
  },
  priceKept: {
    en: 'In field {tag}, “{price}” was read as a price, not as a subfield.',
    cs: 'V poli {tag} byl údaj „{price}“ načten jako cena, nikoli jako podpole.',
  },
  indicatorsPlaced: {
    en: 'A lone indicator was put in the only position where its field allows it: {tags}.',
    cs: 'Osamocený indikátor byl umístěn na jedinou pozici, na níž ho pole připouští: {tags}.',
  },
  indicatorUnsure: {
    en: 'The text does not show whether “{value}” is the first or the second indicator of field {tag}. It was read as indicator {position}.',
    cs: 'Z textu není poznat, zda je „{value}“ první, nebo druhý indikátor pole {tag}. Byl načten jako {position}. indikátor.',
  },
  swapIndicators: { en: 'Swap the indicators', cs: 'Prohodit indikátory' },
  orphanContinuation: {
    en: 'Field {tag} was marked as the continuation of a long field, but no such field precedes it. The mark was dropped.',
    cs: 'Pole {tag} bylo označeno jako pokračování dlouhého pole, žádné takové mu však nepředchází. Označení bylo odstraněno.',
  },
  unknownCode: {
    en: 'Field {tag} holds a code that its MARC-8 script does not define; “�” stands in its place. Retype the text, or open the file’s .mrc.',
    cs: 'Pole {tag} obsahuje kód, který dané písmo sady MARC-8 nedefinuje; na jeho místě je „�“. Přepište text, nebo otevřete podobu souboru .mrc.',
  },
  unwritableText: {
    en: '{format} cannot hold field {tag}: it contains {text}. Change the field, or export as line text or MARC-in-JSON.',
    cs: 'Pole {tag} nelze zapsat ve formátu {format}: obsahuje {text}. Upravte pole nebo exportujte jako řádkový text či MARC-in-JSON.',
  },
  unwritableField: {
    en: '{format} cannot hold field {tag}: its tag, indicators or subfields would be read back differently. Correct the field, or export as line text or MARC-in-JSON.',
    cs: 'Pole {tag} nelze zapsat ve formátu {format}: jeho tag, indikátory nebo podpole by se zpět načetly jinak. Opravte pole nebo exportujte jako řádkový text či MARC-in-JSON.',
  },
  unwritableSize: {
    en: 'As text the record would be over the limit of 4 MB or 20,000 fields. Split it into several records.',
    cs: 'Záznam by v textové podobě překročil limit 4 MB nebo 20 000 polí. Rozdělte ho do více záznamů.',
  },
  tagExpected: {
    en: 'A line starts with a tag of three characters and a space, such as “245 ”.',
    cs: 'Řádek má začínat trojmístným tagem a mezerou, například „245 “.',
  },
  indicatorsExpected: {
    en: 'Two indicators and a space follow the tag; # stands for a blank.',
    cs: 'Za tagem mají následovat dva indikátory a mezera; prázdný indikátor se píše jako #.',
  },
  subfieldExpected: {
    en: 'A subfield follows the indicators, such as $a.',
    cs: 'Za indikátory má následovat podpole, například $a.',
  },
  codeExpected: {
    en: 'A subfield code follows $. For the dollar sign itself, write {sign}.',
    cs: 'Za znakem $ má následovat kód podpole. Samotný znak dolaru se píše jako {sign}.',
  },
  leaderExpected: {
    en: 'The record needs a line with its leader, starting with “LDR ”.',
    cs: 'V záznamu chybí řádek s návěštím, který začíná „LDR “.',
  },
  leaderRepeated: { en: 'A record has only one leader.', cs: 'Záznam může mít jen jedno návěští.' },
});
