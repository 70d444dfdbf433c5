import { defineMessages, overlaps } from '../../record/index.ts';
import type { Problem } from '../../inspect/index.ts';
import { STRAY_RULE } from '../../inspect/index.ts';
import { showPane, togglePane } from '../panes/arrangement.ts';
import { neighbourIndex, visitedIndex } from '../problems/visit.ts';
import { getScreen, openDialog, setScreen } from '../screen.ts';
import { getState, workspace } from '../workspace.ts';
import type { Command } from './command.ts';

const messages = defineMessages({
  noFix: {
    en: 'There is no problem with a fix at the cursor.',
    cs: 'Na místě kurzoru není co opravit.',
  },
});

export function currentProblems(): readonly Problem[] {
  return getState().current?.inspection?.problems ?? [];
}

export function goToProblem(index: number): void {
  const problem = currentProblems()[index];
  if (!problem) return;
  if (problem.rule === STRAY_RULE) setScreen({ view: 'text' });
  workspace.goTo(problem.location);
  setScreen({ visit: { problems: currentProblems(), index }, report: 'record' });
}

function stepToProblem(offset: 1 | -1): void {
  goToProblem(neighbourIndex(getScreen().visit, currentProblems(), offset));
}

/** The problem gone to last, while the cursor has not left it; otherwise one in the cursor's field. */
function problemToFix(): Problem | undefined {
  const { cursor } = getState();
  const chosen = currentProblems()[visitedIndex(getScreen().visit, currentProblems())];
  const fixable = currentProblems().filter(({ fixes }) => fixes.some(({ isChoice }) => !isChoice));
  return (
    fixable.find((problem) => problem === chosen) ??
    fixable.find(({ location }) => cursor && overlaps(location, cursor)) ??
    fixable.find(({ location }) => location.tag === cursor?.tag && location.field === cursor.field)
  );
}

export function fixInFile(rule?: string): void {
  setScreen({ fixRule: rule });
  openDialog('fixAll');
}

const hasProblems = (): boolean => currentProblems().length > 0;

export const PROBLEM_COMMANDS = {
  next: {
    label: { en: 'Next problem', cs: 'Další problém' },
    keys: ['F8'],
    enabled: hasProblems,
    run: () => stepToProblem(1),
  },
  previous: {
    label: { en: 'Previous problem', cs: 'Předchozí problém' },
    keys: ['Shift+F8'],
    enabled: hasProblems,
    run: () => stepToProblem(-1),
  },
  fix: {
    label: { en: 'Apply the fix', cs: 'Provést opravu' },
    keys: ['Ctrl+.'],
    run() {
      const problem = problemToFix();
      if (problem?.fixes[0]) workspace.applyFix(problem, problem.fixes[0]);
      else workspace.tell('notice', messages.noFix());
    },
  },
  fixRecord: {
    label: { en: 'Apply all safe fixes to this record', cs: 'Provést v záznamu všechny bezpečné opravy' },
    keys: ['Ctrl+Shift+.'],
    enabled: () => currentProblems().some(({ fixes }) => fixes.some(({ safe }) => safe)),
    run: () => workspace.fixAllInRecord(),
  },
  fixFile: {
    label: {
      en: 'Apply safe fixes to the listed records…',
      cs: 'Provést bezpečné opravy v zobrazených záznamech…',
    },
    run: () => fixInFile(),
  },
  enlarge: {
    label: { en: 'Enlarge or shrink the problems', cs: 'Zvětšit či zmenšit panel problémů' },
    run() {
      showPane('problems');
      // They grow into the preview's room.
      if (!getScreen().tabbed) togglePane('preview');
    },
  },
  csv: {
    label: { en: 'Download all findings as CSV', cs: 'Stáhnout všechny problémy jako CSV' },
    run: () => workspace.exportFindings(),
  },
} satisfies Record<string, Command>;
