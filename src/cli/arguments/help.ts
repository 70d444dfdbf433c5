import type { Label } from '../../record/index.ts';
import { defineMessages } from '../../record/index.ts';

/** Commander's own headings. */
export const HEADINGS: Readonly<Record<string, Label>> = {
  'Usage:': { en: 'Usage:', cs: 'Použití:' },
  'Arguments:': { en: 'Arguments:', cs: 'Argumenty:' },
  'Options:': { en: 'Options:', cs: 'Volby:' },
  'Commands:': { en: 'Commands:', cs: 'Příkazy:' },
};

export const help = defineMessages({
  listek: {
    en: 'Lístek: an editor, converter and validator of MARC 21 and UNIMARC records.',
    cs: 'Lístek: editor, konvertor a validátor záznamů MARC 21 a UNIMARC.',
  },
  serve: {
    en: 'serve the editor and print its URL (the default)',
    cs: 'spustí editor a vypíše jeho adresu (výchozí příkaz)',
  },
  search: {
    en: 'fetch records from other libraries’ catalogues',
    cs: 'stáhne záznamy z katalogů jiných knihoven',
  },
  isbn: {
    en: 'ISBN, in either length, with or without hyphens',
    cs: 'ISBN v kterékoli délce, se spojovníky i bez nich',
  },
  issn: { en: 'ISSN', cs: 'ISSN' },
  cnb: { en: 'number in the Czech National Bibliography', cs: 'číslo ČNB' },
  id: { en: 'the catalogue’s own number of a record', cs: 'číslo záznamu v daném katalogu' },
  title: { en: 'words of the title', cs: 'slova z názvu' },
  author: { en: 'words of an author’s name', cs: 'slova ze jména autora' },
  words: { en: 'words of a title or a name', cs: 'slova z názvu nebo ze jména' },
  heading: { en: 'a heading, in authority catalogues', cs: 'záhlaví, v bázích autorit' },
  isbnFile: { en: 'a file of ISBNs, one a line', cs: 'soubor s čísly ISBN, každé na svém řádku' },
  in: { en: 'the catalogues to ask, separated by commas', cs: 'katalogy, v nichž hledat, oddělené čárkami' },
  limit: {
    en: 'the most records from each catalogue (default: 10)',
    cs: 'nejvyšší počet záznamů z každého katalogu (výchozí: 10)',
  },
  check: { en: 'try each catalogue and say what works', cs: 'vyzkouší každý katalog a vypíše, co funguje' },
  cat: {
    en: 'rewrite records in another serialization, content unchanged',
    cs: 'přepíše záznamy do jiného zápisu beze změny obsahu',
  },
  convert: {
    en: 'convert UNIMARC to MARC 21; MARC 21 records pass through',
    cs: 'převede UNIMARC do MARC 21; záznamy v MARC 21 ponechá',
  },
  validate: { en: 'list what is wrong with records', cs: 'vypíše, co je v záznamech špatně' },
  fix: { en: 'apply the safe fixes', cs: 'provede bezpečné opravy' },
  apply: { en: 'run a recipe: a list of batch changes', cs: 'provede recept: seznam hromadných změn' },
  recipe: {
    en: "a recipe's JSON file, or take-over, aacr2-to-rda or union-delivery",
    cs: 'soubor JSON s receptem, nebo take-over, aacr2-to-rda či union-delivery',
  },
  dryRun: {
    en: 'write no record; show the first changes, and count those of each step',
    cs: 'nezapíše žádný záznam; ukáže první změny a spočítá je pro každý krok',
  },
  sigla: {
    en: "the library's sigla, for {sigla} in a recipe or in a table's template",
    cs: 'sigla knihovny pro {sigla} v receptu nebo v šabloně tabulky',
  },
  duplicates: {
    en: 'list groups of records that describe the same thing',
    cs: 'vypíše skupiny záznamů, které popisují totéž',
  },
  spec: {
    en: 'print the merged specification as Avram JSON',
    cs: 'vypíše sloučenou specifikaci jako Avram JSON',
  },
  help: { en: 'show help', cs: 'zobrazí nápovědu' },
  version: { en: 'print the version', cs: 'vypíše verzi' },
  files: { en: 'files of records; - is standard input', cs: 'soubory se záznamy; - je standardní vstup' },
  lang: {
    en: 'language of messages and labels: {choices} (default: by the locale)',
    cs: 'jazyk zpráv a názvů: {choices} (výchozí: podle nastavení systému)',
  },
  port: {
    en: 'port to listen on; 0 picks a free one (default: {port})',
    cs: 'číslo portu; 0 vybere volný (výchozí: {port})',
  },
  host: {
    en: 'address to listen on; 0.0.0.0 serves the whole network (default: 127.0.0.1)',
    cs: 'adresa, na které server naslouchá; 0.0.0.0 jej zpřístupní celé síti (výchozí: 127.0.0.1)',
  },
  publicHost: {
    en: 'a further name under which browsers reach the server, such as that of a proxy',
    cs: 'další jméno, pod kterým prohlížeče server otevírají, například jméno proxy serveru',
  },
  catalogues: {
    en: 'a JSON list of catalogues to search, in place of the built-in one',
    cs: 'seznam katalogů k prohledávání (JSON), který nahradí vestavěný',
  },
  noOpen: { en: 'do not open the browser', cs: 'neotevře prohlížeč' },
  output: {
    en: 'write to this file (default: standard output)',
    cs: 'zapíše do tohoto souboru (výchozí: standardní výstup)',
  },
  to: {
    en: 'write {choices} (default: by the extension of -o, else line)',
    cs: 'výstupní zápis: {choices} (výchozí: podle přípony u -o, jinak line)',
  },
  columns: {
    en: "the columns of a table to write, or else of one to read: '001,245$a,008/35-37'",
    cs: "sloupce zapisované tabulky, jinak čtené: '001,245$a,008/35-37'",
  },
  template: {
    en: 'the template for the rows of a table, such as serial (default: book)',
    cs: 'šablona pro řádky tabulky, např. serial (výchozí: book)',
  },
  sheet: { en: 'read only this sheet of a workbook', cs: 'načte jen tento list sešitu' },
  from: { en: 'read {choices} (default: detected)', cs: 'vstupní zápis: {choices} (výchozí: rozpozná se)' },
  encoding: { en: '{choices} (default: detected)', cs: '{choices} (výchozí: rozpozná se)' },
  flavour: {
    en: '{choices} (default: detected for each record)',
    cs: '{choices} (výchozí: rozpozná se u každého záznamu)',
  },
  profile: { en: '{choices} (default: {profile})', cs: '{choices} (výchozí: {profile})' },
  overlay: {
    en: "add the library's own Avram overlay; repeatable",
    cs: 'přidá vlastní doplněk specifikace (Avram); lze opakovat',
  },
  authorities: {
    en: 'check and link headings against this file of authority records; repeatable',
    cs: 'kontroluje a propojuje záhlaví podle tohoto souboru autoritních záznamů; lze opakovat',
  },
  disable: {
    en: 'switch rules off; repeatable, or separated by commas',
    cs: 'vypne pravidla; lze opakovat nebo oddělit čárkami',
  },
  dropSystemFields: {
    en: 'leave out system fields such as FMT, SYS and CAT',
    cs: 'vynechá systémová pole, např. FMT, SYS a CAT',
  },
  report: {
    en: 'write every finding to this file, a JSON object a line',
    cs: 'zapíše všechny problémy do tohoto souboru, na každý řádek jeden objekt JSON',
  },
  tally: {
    en: 'write what became of each kind of source subfield, summed over all records',
    cs: 'zapíše souhrn za všechny záznamy: co se stalo s kterým zdrojovým podpolím',
  },
  accept: {
    en: "apply a conversion rule's fix: convert-obsolete-date-type gives today's 008/06 for the obsolete mappings of 100/08",
    cs: 'provede opravu, kterou převod nabízí: convert-obsolete-date-type nahradí zastaralé převody 100/08 dnešními kódy 008/06',
  },
  rule: {
    en: 'apply only the fix of this rule, safe or not',
    cs: 'provede jen opravu tohoto pravidla, i když není bezpečná',
  },
  json: { en: 'print a JSON object a line', cs: 'vypíše na každý řádek jeden objekt JSON' },
  csv: { en: 'print CSV for a spreadsheet', cs: 'vypíše CSV pro tabulkový procesor' },
  quiet: {
    en: 'print no progress, summary or repairs; failures are still told',
    cs: 'nevypisuje průběh, souhrn ani opravy; selhání hlásí dál',
  },
  examples: { en: 'Examples:', cs: 'Příklady:' },
  exitCodes: {
    en: 'Exit codes:\n  0  done, repairs included\n  1  validate found an error, or some record could not be read or written\n  2  a wrong call, nothing readable, or the output could not be written',
    cs: 'Návratové kódy:\n  0  hotovo, včetně oprav při čtení\n  1  validate našel chybu, nebo některý záznam nešlo načíst či zapsat\n  2  chybné volání, nic čitelného, nebo výstup nešlo zapsat',
  },
});

/** The first of each command also stands in the general help. */
export const EXAMPLES = {
  serve: ['listek', 'listek serve --port 8080 --no-open'],
  cat: [
    'listek cat books.mrc -o books.xml',
    'listek cat old.mrc --encoding windows-1250 --drop-system-fields -o new.mrc',
    'listek cat - --to json < books.xml',
    "listek cat books.mrc --columns '001,245$a,008/35-37' -o books.xlsx",
    'listek cat list.csv --template book --sigla ABA001 -o books.mrc',
  ],
  convert: [
    'listek convert unimarc.mrc -o marc21.mrc --report report.jsonl',
    'listek convert unimarc.mrc --profile plain --accept convert-obsolete-date-type --to xml',
  ],
  validate: [
    'listek validate books.mrc --profile skcr',
    'listek validate books.mrc --overlay local.json --json',
    'listek validate books.mrc --csv -o findings.csv',
  ],
  fix: ['listek fix books.mrc -o fixed.mrc', 'listek fix books.mrc -o fixed.mrc --report fixes.jsonl'],
  apply: [
    'listek apply recipe.json books.mrc -o changed.mrc',
    'listek apply recipe.json books.mrc --dry-run',
    'listek apply union-delivery books.mrc --sigla ABA001 -o delivery.mrc',
  ],
  duplicates: ['listek duplicates books.mrc', 'listek duplicates ours.mrc theirs.xml --json'],
  search: [
    'listek search --isbn 978-80-7050-427-7 --in skc',
    'listek search --isbn-file isbns.txt -o found.mrc',
    'listek search --check',
  ],
  spec: ['listek spec marc21-bib --lang cs', 'listek spec unimarc-auth --profile plain -o avram.json'],
} as const;
