/** Colours for the editor. The languages that parc reads are alike enough for one list of patterns to serve them all. */
import { StreamLanguage, type StringStream, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { classHighlighter } from '@lezer/highlight';

/** The first pattern that matches says what kind a token is. style.css gives the kinds their colours. */
const TOKENS: readonly (readonly [RegExp, string | null])[] = [
  [/^[%;].*/, 'comment'],
  [/^(fof|cnf|tff|tcf|thf|include)(?=\s*\()/, 'keyword'],
  [/^(assert|check-sat|forall|exists|(declare|define|set|get)-[a-z-]+)\b/, 'keyword'],
  [/^(formulas(?=\()|end_of_list\b)/, 'keyword'],
  [/^\$+\w+/, 'atom'],
  [/^\d+([./]\d+)?/, 'number'],
  [/^[A-Z]\w*/, 'variableName'],
  // A prime right after a name or a bracket is an inverse, and does not open a quotation.
  [/^(\w+(-\w+)*|\))'*/, null],
  [/^'([^'\\]|\\.)*'|^"([^"\\]|\\.)*"/, 'string'],
];

interface State {
  isInComment: boolean;
}

function token(stream: StringStream, state: State): string | null {
  if (state.isInComment || stream.match('/*')) {
    state.isInComment = !stream.match(/^.*?\*\//);
    if (state.isInComment) stream.skipToEnd();
    return 'comment';
  }
  for (const [pattern, kind] of TOKENS) if (stream.match(pattern)) return kind;
  stream.next();
  return null;
}

export const highlighting: Extension = [
  StreamLanguage.define<State>({ startState: () => ({ isInComment: false }), token }),
  syntaxHighlighting(classHighlighter),
];
