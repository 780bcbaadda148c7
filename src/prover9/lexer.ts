/** From text to the tokens of one statement at a time, since a statement can change how the next is cut up. */
import { formatCodePoint, InputFault } from '../tptp/error';
import { describeForeignFormat } from '../tptp/foreign';
import type { SourceFile } from '../tptp/syntax';
import { syntaxFault } from './faults';
import type { Grammar } from './grammar';
import { SPECIAL_CHARACTER } from './operators';

export interface Token {
  /** The text of a quoted symbol includes its quotes, so `"a"` and `a` differ. */
  readonly kind: 'word' | 'special' | 'quoted' | 'punctuation' | 'end';
  readonly text: string;
  readonly offset: number;
}

const LAYOUT = /[ \t\n\v\f\r]+|%(?!BEGIN)[^\r\n]*/y;
const WORD = /[\w$]+/y;
const SPECIAL = new RegExp(`${SPECIAL_CHARACTER.source}+`, 'y');
const PUNCTUATION = ',:()[].';

export class Lexer {
  /** Whether a `%BEGIN` without its `END%` hid the rest of the file. */
  hasOpenComment = false;
  private offset = 0;

  constructor(
    readonly file: SourceFile,
    private readonly grammar: Grammar,
  ) {}

  /** The tokens up to the next full stop or the end of the file, which is the last of them. Nothing if there are none. */
  statement(): Token[] | undefined {
    const { text } = this.file;
    const tokens: Token[] = [];
    while (tokens.at(-1)?.text !== '.') {
      const previousEnd = this.offset;
      this.skipLayout();
      if (this.offset === text.length)
        return tokens.length === 0 ? undefined : [...tokens, { kind: 'end', text: '', offset: previousEnd }];
      this.readTokens(tokens);
    }
    return tokens;
  }

  private skipLayout(): void {
    const { text } = this.file;
    for (;;) {
      const end = this.endOf(LAYOUT);
      if (end !== undefined) {
        this.offset = end;
      } else if (text.startsWith('%BEGIN', this.offset)) {
        const close = text.indexOf('END%', this.offset);
        this.hasOpenComment = close < 0;
        this.offset = close < 0 ? text.length : close + 'END%'.length;
      } else {
        return;
      }
    }
  }

  private readTokens(tokens: Token[]): void {
    const { text } = this.file;
    const take = (kind: Token['kind'], end: number): void => {
      tokens.push({ kind, text: text.slice(this.offset, end), offset: this.offset });
      this.offset = end;
    };
    if (PUNCTUATION.includes(text[this.offset])) return take('punctuation', this.offset + 1);
    if (text[this.offset] === '"') return take('quoted', this.endOfQuoted());
    const endOfWord = this.endOf(WORD);
    if (endOfWord !== undefined) return take('word', endOfWord);
    const endOfRun = this.endOf(SPECIAL);
    if (endOfRun === undefined) throw this.strayCharacter();
    while (this.offset < endOfRun)
      take('special', this.offset + this.grammar.specialSymbol(text, this.offset, endOfRun).length);
  }

  private endOf(pattern: RegExp): number | undefined {
    pattern.lastIndex = this.offset;
    return pattern.test(this.file.text) ? pattern.lastIndex : undefined;
  }

  private endOfQuoted(): number {
    const close = this.file.text.indexOf('"', this.offset + 1);
    if (close < 0) throw syntaxFault('this quoted symbol needs a closing `"`.', this.file, this.offset);
    return close + 1;
  }

  private strayCharacter(): InputFault {
    const { file, offset } = this;
    const code = file.text.codePointAt(offset) as number;
    const foreign = code < 9 ? describeForeignFormat(file.text, offset) : undefined;
    if (foreign) return new InputFault('SyntaxError', foreign, { file, offset });
    const character = String.fromCodePoint(code);
    const shown = /[\p{C}\p{Z}]/u.test(character) ? formatCodePoint(code) : `\`${character}\``;
    const advice = /[¬∧∨→↔⇒⇔∀∃≠]/.test(character) ? ' Logic is written with - & | -> <-> all exists !=.' : '';
    return syntaxFault(`${shown} can stand only in a comment or between double quotes.${advice}`, file, offset);
  }
}
