/** The editor, which is CodeMirror. It leaves the Tab key alone, so that the keyboard can move on to the next control. */
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { forEachDiagnostic, lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { highlighting } from './highlighting';

export class Editor {
  private readonly view: EditorView;
  private readonly extensions: Extension;

  constructor(parent: HTMLElement, onEdit: () => void) {
    this.view = new EditorView({ parent });
    this.extensions = [
      lintGutter(),
      lineNumbers(),
      history(),
      bracketMatching(),
      highlightSpecialChars(),
      highlighting,
      placeholder('Type or paste a problem here.'),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Problem' }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
    ];
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Starts afresh, so that Undo cannot bring back the text of another problem. */
  open(text: string): void {
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions }));
  }

  /** Counts as an edit, which Undo takes back. */
  replace(text: string): void {
    const changes = { from: 0, to: this.view.state.doc.length, insert: text };
    this.view.dispatch({ changes, annotations: isolateHistory.of('full') });
  }

  focus(): void {
    this.view.focus();
  }

  /** parc says where an error begins, so the mark goes from there to the end of the word, or over one character. */
  markError(message: string, offset: number): void {
    const { state } = this.view;
    const from = Math.min(offset, state.doc.length);
    const rest = state.sliceDoc(from, state.doc.lineAt(from).to);
    const to = from + (/^\$*\w+|^./u.exec(rest)?.[0].length ?? 0);
    this.view.dispatch(setDiagnostics(state, [{ from, to, message, severity: 'error' }]), {
      effects: EditorView.scrollIntoView(from, { y: 'nearest', yMargin: 40 }),
    });
  }

  clearError(): void {
    this.view.dispatch(setDiagnostics(this.view.state, []));
  }

  goToError(): void {
    forEachDiagnostic(this.view.state, (_, anchor) =>
      this.view.dispatch({ selection: { anchor }, scrollIntoView: true }),
    );
    this.focus();
  }
}
