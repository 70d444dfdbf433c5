import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { snippet } from '@codemirror/autocomplete';
import type { Label } from '../../record/index.ts';
import { LEADER_TAG, formatField, isControlTag, showBlanks } from '../../record/index.ts';
import type { CodeList, FieldSpec, Layout } from '../../spec/index.ts';
import { layoutOf } from '../../spec/index.ts';
import { newField } from '../../formats/index.ts';
import { matching } from '../controls/options.ts';
import { t } from '../translate.ts';
import { getState } from '../workspace.ts';

const option = (label: string, meaning: Label, apply?: Completion['apply']): Completion => ({
  label,
  detail: t(meaning),
  apply,
});
const listing = (from: number, options: Completion[], to?: number): CompletionResult => ({
  from,
  to,
  options,
  filter: false,
});

function fieldOption(definition: FieldSpec): Completion {
  const line = formatField(newField(definition.tag, definition));
  return option(definition.tag, definition.label, snippet(line.replace(/(?<=\$.)(?=\$|$)/g, '${}')));
}

function codeOptions(list: CodeList | undefined, query: string, width?: number): Completion[] {
  return matching(list?.codes.values() ?? [], query, ({ code }) => code)
    .filter(({ deprecated }) => !deprecated)
    .map(({ code, label }) => option(width ? showBlanks(code.padEnd(width)) : code, label));
}

/** `origin` is where the coded value starts in the text. */
function positionCodes(
  layout: Layout | undefined,
  origin: number,
  context: CompletionContext,
  hashes: boolean,
): CompletionResult | null {
  const offset = context.pos - origin;
  const position = layout?.positions.find(({ start, end }) => start <= offset && offset <= end);
  if (!position || !context.explicit) return null;
  const from = context.pos - ((offset - position.start) % position.unit);
  const options = codeOptions(position.list, '', position.unit).map((one) =>
    hashes ? one : { ...one, apply: one.label.replaceAll('#', ' ') },
  );
  return listing(from, options, Math.min(from + position.unit, context.state.doc.lineAt(from).to));
}

/** Tags at the start of a line, then indicator values, subfield codes and listed values. */
export function completeFromSpecification(context: CompletionContext): CompletionResult | null {
  const { state, inspection } = getState().current ?? {};
  if (!state || !inspection) return null;
  const { fields } = inspection.specification;
  const { from, to, text } = context.state.doc.lineAt(context.pos);
  const before = text.slice(0, context.pos - from);
  const definition = fields.get(text.slice(0, 3));

  if (text === before && !/^\w{3} /.test(text) && !text.includes('$') && (text || context.explicit)) {
    const found = matching(fields.values(), text, ({ tag }) => tag);
    return listing(
      from,
      found.filter(({ tag, deprecated }) => tag !== LEADER_TAG && !deprecated).map(fieldOption),
    );
  }
  if (!definition) return null;
  if (definition.tag === LEADER_TAG || isControlTag(definition.tag)) {
    return positionCodes(layoutOf(definition, state.record.leader, text.slice(4)), from + 4, context, true);
  }
  if ((before.length === 4 || before.length === 5) && (context.explicit || text === before)) {
    const { list } = (before.length === 4 ? definition.indicator1 : definition.indicator2) ?? {};
    return listing(context.pos, codeOptions(list, '', 1), Math.min(context.pos + 1, to));
  }
  if (before.endsWith('$')) {
    const addable = [...(definition.subfields?.values() ?? [])].filter(
      ({ code, repeatable, deprecated }) => !deprecated && (repeatable || !text.includes(`$${code}`)),
    );
    return listing(
      context.pos - 1,
      addable.map(({ code, label }) => option(`$${code}`, label)),
    );
  }
  const [, code = '', typed = ''] = /\$(.)([^$]*)$/.exec(before) ?? [];
  const subfield = definition.subfields?.get(code);
  const origin = context.pos - typed.length;
  if (subfield?.layout) return positionCodes(subfield.layout, origin, context, false);
  return listing(origin, subfield?.list?.codes.has(typed) ? [] : codeOptions(subfield?.list, typed));
}
