import type { CommanderError } from 'commander';
import type { Message } from '../../record/index.ts';
import { InputError, defineMessages } from '../../record/index.ts';

const messages = defineMessages({
  choice: { en: '{name} takes {choices}, not “{value}”.', cs: '{name} přijímá {choices}, nikoli „{value}“.' },
  port: {
    en: '--port takes a number from 0 to 65535, not “{value}”.',
    cs: '--port přijímá číslo od 0 do 65535, nikoli „{value}“.',
  },
  unknownOption: { en: 'There is no option {first}.', cs: 'Volba {first} neexistuje.' },
  unknownCommand: { en: 'There is no command “{first}”.', cs: 'Příkaz „{first}“ neexistuje.' },
  missingArgument: { en: 'The argument {first} is missing.', cs: 'Chybí argument {first}.' },
  optionMissingArgument: { en: 'The option {first} needs a value.', cs: 'Volba {first} vyžaduje hodnotu.' },
  excessArguments: { en: 'There are too many arguments.', cs: 'Je zadáno příliš mnoho argumentů.' },
  conflictingOption: {
    en: '{first} and {second} cannot be used together.',
    cs: 'Volby {first} a {second} nelze použít zároveň.',
  },
  suggestion: { en: 'Did you mean {guess}?', cs: 'Nemysleli jste {guess}?' },
  seeHelp: { en: 'See listek --help.', cs: 'Nápovědu zobrazí listek --help.' },
});

/** A parser for a value that must be one of a few. */
export function oneOf<Choice extends string>(
  name: string,
  choices: readonly Choice[],
): (value: string) => Choice {
  return (value) => {
    const choice = choices.find((each) => each === value.toLowerCase());
    if (choice === undefined)
      throw new InputError(messages.choice({ name, choices: choices.join(', '), value }));
    return choice;
  };
}

export function portNumber(value: string): number {
  if (!/^\d+$/.test(value) || Number(value) > 65535) throw new InputError(messages.port({ value }));
  return Number(value);
}

/** Commander's errors are in English only, so each is rebuilt from its code and the names that it quotes. */
export function complaints({ code, message }: CommanderError): Message[] {
  const [first = '', second = ''] = Array.from(message.matchAll(/'(.*?)'/g), ([, quoted]) => quoted);
  const guess = /\(Did you mean (?:one of )?(.*)\?\)/.exec(message)?.[1];
  const complaint = messages[code.replace('commander.', '') as keyof typeof messages];
  return [
    complaint?.({ first, second }) ?? { key: code, template: { cs: message, en: message }, values: {} },
    guess ? messages.suggestion({ guess }) : messages.seeHelp(),
  ];
}
