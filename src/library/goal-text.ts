/** The text of a goal for a loaded theory in TPTP: statements, or one bare formula, which is wrapped in a statement. */
import { InputFault } from '../tptp/error';
import type { SourceFile } from '../tptp/syntax';

const QUOTED_OR_COMMENT = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|%.*|\/\*[^]*?\*\//g;
const STATEMENTS = /^\s*((cnf|fof|tff|tcf|thf|include)\s*\(|$)/;
const NEEDS_TYPES = /\$(?!true\b|false\b|distinct\b)/;

export class GoalText {
  readonly file: SourceFile;
  private readonly prefix: string = '';

  /** `language` is that of the theory, if it is TPTP. */
  constructor(
    private readonly given: SourceFile,
    language: 'fof' | 'tff' | undefined,
  ) {
    this.file = given;
    // It is as long as the text, with blanks for comments and letters for what is quoted.
    const code = given.text.replace(QUOTED_OR_COMMENT, (part) => (/^['"]/.test(part) ? 'x' : ' ').repeat(part.length));
    if (language === undefined || STATEMENTS.test(code)) return;
    const role = /^[\s(]*\?/.test(code) ? 'question' : 'conjecture';
    this.prefix = `${NEEDS_TYPES.test(code) ? 'tff' : language}(goal, ${role}, `;
    const formula = given.text.slice(0, code.trimEnd().replace(/\.$/, '').length);
    this.file = { ...given, text: `${this.prefix}${formula}\n).` };
  }

  /** A fault in the goal, at its place in the text that the user gave. */
  relocated(error: unknown): unknown {
    const { file, given, prefix } = this;
    if (file === given || !(error instanceof InputFault) || error.location?.file !== file) return error;
    const end = file.text.lastIndexOf('\n');
    const sentence = error.location.offset > end ? 'The goal ends before its formula does.' : error.sentence;
    const offset = Math.max(0, Math.min(error.location.offset, end) - prefix.length);
    return new InputFault(error.status, sentence, { file: given, offset });
  }
}
