/** Reads tokens one by one, and abandons a statement at its first mistake. */

import type { Span } from '../../shared/program';
import { endToken, type Token } from './token';
import type { Advice, Reporter } from './reporter';

/** Thrown by `fail` and taken by `recover`. One object serves, since it carries nothing. */
const ABANDONED = new Error('The statement has a mistake');

export class Cursor {
  index = 0;
  /** Shown after a message about something missing: the form of the statement being read. */
  usage = '';
  private readonly last: Token;

  /** The tokens must finish with an end token, which is read again and again after that. */
  constructor(
    readonly tokens: readonly Token[],
    readonly report: Reporter,
  ) {
    this.last = tokens.at(-1) ?? endToken(0);
  }

  get done(): boolean {
    return this.index >= this.tokens.length;
  }

  /** At a colon or a line end. */
  get atEnd(): boolean {
    return this.peek().kind === 'end';
  }

  /** At a character of a string, but not its last: only that one can start an expression. */
  get atLeadingCharacter(): boolean {
    const next = this.peek(1);
    return next.inString && next.key === ',';
  }

  get previous(): Token {
    // One read before the start of an array slows every later read at that place in the code.
    return this.index > 0 ? this.peek(-1) : this.last;
  }

  peek(ahead = 0): Token {
    return this.tokens[this.index + ahead] ?? this.last;
  }

  next(): Token {
    return this.tokens[this.index++] ?? this.last;
  }

  accept(key: string): boolean {
    if (this.peek().key !== key) return false;
    this.index++;
    return true;
  }

  expect(key: string, code: number, what = `"${key}"`): void {
    if (!this.accept(key)) this.unexpected(code, what);
  }

  comma(): void {
    this.expect(',', 133, 'a comma');
  }

  /** Reads one or more entries with commas between them. */
  list<T>(entry: () => T): T[] {
    const entries = [entry()];
    while (this.accept(',')) entries.push(entry());
    return entries;
  }

  /** From the start of `first` to the end of the token just read. */
  spanFrom(first: Span): Span {
    return { from: first.from, to: Math.max(first.to, this.previous.to) };
  }

  /** A token as the user typed it. */
  spelling(token: Span = this.previous): string {
    return this.report.source.slice(token);
  }

  describe(token: Token): string {
    if (token.key === '\n') return 'the end of the line';
    return token.inString ? 'a string' : `"${this.spelling(token)}"`;
  }

  /** Fails at the next token, which is not `what` was needed. */
  unexpected(code: number, what: string): never {
    const token = this.peek();
    const found =
      token.inString && token.key === ',' ? 'more than one character' : this.describe(token);
    const usage = this.usage && ` The form is: ${this.usage}`;
    this.fail(code, token, `Expected ${what}, but found ${found}.${usage}`);
  }

  fail(code: number, span: Span, advice: Advice): never {
    // The lexer has already reported an invalid token.
    if (this.peek().kind !== 'invalid') this.report.error(code, span, advice);
    throw ABANDONED;
  }

  /** Runs `read`. If that fails, moves to the end of the statement and returns false. */
  attempt(read: () => void): boolean {
    try {
      read();
      return true;
    } catch (error) {
      this.recover(error);
      return false;
    }
  }

  /** Takes what `fail` threw, and moves to the end of the statement. */
  recover(error: unknown): void {
    if (error !== ABANDONED) throw error;
    this.skipToEnd();
  }

  skipToEnd(): void {
    while (!this.atEnd) this.index++;
  }
}
