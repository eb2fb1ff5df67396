/** The compiler's diagnostics, as marks in the text. */

import { forEachDiagnostic, type Diagnostic as Mark } from '@codemirror/lint';
import type { EditorState, Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Diagnostic, Fix } from '../../shared/program';
import type { Message } from '../state/screen';

/** An empty program is no mistake until it is run. */
const NOTHING_TO_RUN = 157;

export function worthShowing(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.filter(({ code, fix }) => code !== NOTHING_TO_RUN || fix);
}

export function messageFor({ severity, code, message, fix }: Diagnostic): Message {
  return {
    text: `${severity === 'error' ? 'Error' : 'Warning'} ${code}: ${message}`,
    tone: severity,
    fix: fix?.title,
  };
}

/** It unmarks the mistake, or the next key would type over the fix. */
export function applyFix(view: EditorView, { from, to, insert }: Fix): void {
  const changes = view.state.changes({ from, to, insert });
  const selection = { anchor: view.state.selection.main.map(changes).to };
  view.dispatch({ changes, selection, userEvent: 'input.fix' });
  view.focus();
}

/** `doc` is the text that they are about. */
export function lintOf(diagnostics: readonly Diagnostic[], doc: Text): Mark[] {
  return worthShowing(diagnostics).map((diagnostic) => {
    const { from, to, severity, fix } = diagnostic;
    const actions = fix && [
      {
        name: fix.title,
        apply: (view: EditorView) => view.state.doc.eq(doc) && applyFix(view, fix),
      },
    ];
    return { from, to, severity, actions, message: messageFor(diagnostic).text };
  });
}

/** The mark at the cursor, or else the first on its line. */
export function messageAtCursor(state: EditorState): Message | undefined {
  const { head } = state.selection.main;
  const line = state.doc.lineAt(head);
  let found: Mark | undefined;
  forEachDiagnostic(state, (mark, from, to) => {
    if (from <= line.to && to >= line.from && (!found || (from <= head && head <= to)))
      found = mark;
  });
  return (
    found && {
      text: found.message,
      tone: found.severity === 'error' ? 'error' : 'warning',
      fix: found.actions?.[0]?.name,
    }
  );
}
