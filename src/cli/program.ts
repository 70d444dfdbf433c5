import { Command, CommanderError, Option } from 'commander';
import { version } from '../../package.json';
import { ENCODINGS, FORMATS, TABLE_FORMATS } from '../formats/index.ts';
import type { Flavour, Language, MessageValues } from '../record/index.ts';
import { FLAVOURS, InputError, LANGUAGES, SEARCH_INDEXES, formatMessage } from '../record/index.ts';
import { DEFAULT_PROFILE, PROFILES } from '../spec/index.ts';
import type { Options } from './arguments/index.ts';
import {
  DEFAULT_PORT,
  EXAMPLES,
  EXIT,
  HEADINGS,
  chooseLanguage,
  complaints,
  help,
  oneOf,
  portNumber,
} from './arguments/index.ts';
import { tuneV8 } from './run/index.ts';
import { PipeClosed, Terminal } from './streams/index.ts';

type Topic = keyof typeof help;
type Text = (topic: Topic, values?: MessageValues) => string;

function optionsIn(text: Text) {
  const plain = (flags: string, topic: Topic): Option => new Option(flags, text(topic));
  const choice = (name: Topic, choices: readonly string[], value: string = name): Option =>
    new Option(
      `--${name} <${value}>`,
      text(name, { choices: choices.join(', '), profile: DEFAULT_PROFILE }),
    ).argParser(oneOf(`--${name}`, choices));
  const list = (flags: string, topic: Topic, split: (value: string) => string[]): Option =>
    plain(flags, topic).argParser((value, earlier: string[] = []) => [...earlier, ...split(value)]);
  const atCommas = (value: string): string[] => value.split(',').map((rule) => rule.trim());

  return {
    lang: choice('lang', LANGUAGES, 'language'),
    port: new Option('--port <number>', text('port', { port: DEFAULT_PORT })).argParser(portNumber),
    host: plain('--host <address>', 'host'),
    publicHost: list('--public-host <name>', 'publicHost', atCommas),
    catalogues: plain('--catalogues <file>', 'catalogues'),
    noOpen: plain('--no-open', 'noOpen'),
    output: plain('-o, --output <file>', 'output'),
    to: choice('to', [...FORMATS, ...TABLE_FORMATS], 'format'),
    columns: list('--columns <paths>', 'columns', atCommas),
    template: plain('--template <name>', 'template'),
    sheet: plain('--sheet <name>', 'sheet'),
    dropSystemFields: plain('--drop-system-fields', 'dropSystemFields'),
    report: plain('--report <file>', 'report'),
    tally: plain('--tally <file>', 'tally'),
    accept: list('--accept <rule>', 'accept', atCommas),
    rule: plain('--rule <rule>', 'rule'),
    dryRun: plain('--dry-run', 'dryRun'),
    sigla: plain('--sigla <sigla>', 'sigla'),
    json: plain('--json', 'json').conflicts('csv'),
    csv: plain('--csv', 'csv'),
    disable: list('--disable <rule>', 'disable', atCommas),
    overlay: list('--overlay <file>', 'overlay', (file) => [file]),
    authorities: list('--authorities <file>', 'authorities', (file) => [file]),
    profile: choice(
      'profile',
      PROFILES.map(({ name }) => name),
    ),
    from: choice('from', [...FORMATS, ...TABLE_FORMATS], 'format'),
    encoding: choice('encoding', ENCODINGS),
    flavour: choice('flavour', FLAVOURS),
    isbn: plain('--isbn <number>', 'isbn'),
    issn: plain('--issn <number>', 'issn'),
    cnb: plain('--cnb <number>', 'cnb'),
    id: plain('--id <number>', 'id'),
    title: plain('--title <text>', 'title'),
    author: plain('--author <text>', 'author'),
    words: plain('--words <text>', 'words'),
    heading: plain('--heading <text>', 'heading'),
    isbnFile: plain('--isbn-file <file>', 'isbnFile').conflicts('isbn'),
    in: list('--in <id>', 'in', atCommas),
    limit: plain('--limit <number>', 'limit').argParser(Number),
    check: plain('--check', 'check').conflicts(['isbnFile', 'output', 'report']),
    quiet: plain('-q, --quiet', 'quiet'),
  };
}

const WRITING = ['output', 'to', 'columns', 'dropSystemFields', 'report'] as const;
const READING = [
  'from',
  'encoding',
  'template',
  'sheet',
  'sigla',
  'flavour',
  'profile',
  'overlay',
  'quiet',
] as const;

const COMMAND_OPTIONS = {
  serve: ['port', 'host', 'publicHost', 'catalogues', 'noOpen'],
  cat: [...WRITING, ...READING],
  convert: [...WRITING, 'tally', 'accept', ...READING],
  validate: ['output', 'json', 'csv', 'disable', 'authorities', 'columns', ...READING],
  fix: [...WRITING, 'rule', 'disable', 'authorities', ...READING],
  apply: [...WRITING, 'dryRun', 'disable', 'authorities', ...READING],
  duplicates: ['output', 'json', ...READING],
  search: [...SEARCH_INDEXES, 'isbnFile', 'in', 'limit', 'check', 'catalogues', ...WRITING, 'quiet'],
  spec: ['output', 'profile', 'overlay'],
} as const;

/** Accepted so that one set of options serves a whole script, but ignored by the command and left out of its help. */
const IGNORED_OPTIONS: Readonly<Record<string, readonly string[]>> = {
  cat: ['flavour', 'profile', 'overlay'],
  convert: ['overlay'],
  duplicates: ['profile', 'overlay'],
};

/** A command's code is loaded only when it is called, so that each starts quickly. */
const RECORD_COMMANDS = {
  cat: () => import('./commands/cat.ts'),
  convert: () => import('./commands/convert.ts'),
  validate: () => import('./commands/validate.ts'),
  fix: () => import('./commands/fix.ts'),
  duplicates: () => import('./commands/duplicates.ts'),
};

function createProgram(lang: Language, appFolder: string, exit: (code: number) => void): Command {
  const text: Text = (topic, values) => formatMessage(help[topic](values), lang);
  const examples = (lines: readonly string[]): string => `\n${[text('examples'), ...lines].join('\n  ')}`;
  const program = new Command('listek')
    .description(text('listek'))
    .version(version, '-V, --version', text('version'))
    .helpOption('-h, --help', text('help'))
    .helpCommand('help [command]', text('help'))
    .addOption(optionsIn(text).lang)
    .configureHelp({ styleTitle: (title) => HEADINGS[title]?.[lang] ?? title })
    .configureOutput({ outputError: () => {} })
    .exitOverride()
    .addHelpText('after', examples(Object.values(EXAMPLES).map(([first]) => first)))
    .addHelpText('after', `\n${text('exitCodes')}`);

  function define(name: keyof typeof COMMAND_OPTIONS): Command {
    const command = program.command(name).description(text(name));
    const options = optionsIn(text);
    for (const key of [...COMMAND_OPTIONS[name], 'lang'] as const) {
      command.addOption(options[key].hideHelp(IGNORED_OPTIONS[name]?.includes(key) ?? false));
    }
    return command.addHelpText('after', examples(EXAMPLES[name]));
  }

  define('serve').action(async (given: Options) => {
    exit(await (await import('./commands/serve.ts')).command(appFolder, { ...given, lang }));
  });
  for (const name of ['cat', 'convert', 'validate', 'fix', 'duplicates'] as const) {
    define(name)
      .argument('<file...>', text('files'))
      .action(async (files: string[], given: Options) => {
        tuneV8();
        exit(await (await RECORD_COMMANDS[name]()).command(files, { ...given, lang }));
      });
  }
  define('apply')
    .argument('<recipe>', text('recipe'))
    .argument('<file...>', text('files'))
    .action(async (recipe: string, files: string[], given: Options) => {
      tuneV8();
      exit(await (await import('./commands/apply.ts')).command(recipe, files, { ...given, lang }));
    });
  define('search').action(async (given: Options) => {
    exit(await (await import('./commands/search.ts')).command({ ...given, lang }));
  });
  define('spec')
    .argument('<flavour>', FLAVOURS.join(', '), oneOf('listek spec', FLAVOURS))
    .action(async (flavour: Flavour, given: Options) => {
      exit(await (await import('./commands/spec.ts')).command(flavour, { ...given, lang }));
    });
  return program;
}

/** Commander's own default command would take a mistyped command for an argument of `serve`. */
function withCommand(args: readonly string[]): readonly string[] {
  // A file's name may have spaces in it.
  const line = args.map((word) => ` ${word.replace(/\s/g, '_')}`).join('');
  const isServe = /^( --(no-open|(port|lang|host|public-host|catalogues)[ =]\S*|port))*$/.test(line);
  return isServe ? ['serve', ...args] : args;
}

/** Runs a call of `listek`, and gives its exit code. */
export async function main(args: readonly string[], appFolder: string): Promise<number> {
  const language = chooseLanguage(args, process.env);
  const terminal = new Terminal(process.stderr, language);
  let code: number = EXIT.done;
  try {
    await createProgram(language, appFolder, (result) => (code = result)).parseAsync(withCommand(args), {
      from: 'user',
    });
    return code;
  } catch (error) {
    if (error instanceof PipeClosed) return EXIT.done;
    if (error instanceof InputError) terminal.complain(error.reason);
    else if (!(error instanceof CommanderError)) console.error(error);
    else if (error.exitCode === 0) return EXIT.done;
    else if (error.code !== 'commander.help') complaints(error).forEach((each) => terminal.complain(each));
    return EXIT.failed;
  }
}
