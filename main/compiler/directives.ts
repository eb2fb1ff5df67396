/** The editor directives: comments such as `' {$STAMP BS2}` that choose module, language and port. */

import { BS2PX_NOT_SUPPORTED, MODELS, MODULES, modelNamed, type Model } from '../../shared/models';
import type { Version } from '../../shared/language/vocabulary';
import type { Fix, Span } from '../../shared/program';
import { listOf } from '../../shared/wording';
import { endOfLine, startOfLine } from './characters';
import { Cursor } from './cursor';
import { Token, endToken } from './token';
import { WARNING, type Advice, type Reporter } from './reporter';
import type { Source } from './source';
import { didYouMean } from './suggest';

export interface Directives {
  /** Present if there is a `$STAMP`, even one whose module is unknown. */
  stamp?: Span & { model?: Model };
  /** The files for slots 1 to 7. */
  projectFiles: (Span & { name: string })[];
  /** The n of COMn. */
  port?: number;
  /** Present if there is a `$PBASIC`, even one whose version is unknown. */
  pbasic?: Span & { version?: Version };
}

const NAMES = ['$STAMP', '$PORT', '$PBASIC'];
const VERSIONS = new Map((['1.0', '2.0', '2.5'] as const).map((it) => [Number(it), it]));
const MAX_PROJECT_FILES = 7;

// oxlint-disable no-control-regex -- every control character but tab ends a line
/** From the start of a line, past its code and strings, to the `$` of a directive. */
const DIRECTIVE_START =
  /[^"'\0-\x08\n-\x1f]*(?:"[^"\0-\x08\n-\x1f]*"[^"'\0-\x08\n-\x1f]*)*'[^\S\n-\r]*\{[^\S\n-\r]*(?=\$)/y;
const PIECE = /\s*("[^"]*"?|\$\w*|[\w.][^\s,{}"*?<>|]*|\\[^\s,{}"*?<>|]*|\S)/y;

/** With `chosen`, the module that `$STAMP` names is overruled, and so need not be a known one. */
export function readDirectives(report: Reporter, chosen: Model | undefined): Directives {
  const directives: Directives = { projectFiles: [] };
  const found = scan(report);
  const each = (name: string, read: (cursor: Cursor) => void): void => {
    const [first, ...others] = found.filter((tokens) => tokens[0]?.text === name);
    if (!first) return;
    const cursor = new Cursor(first, report);
    cursor.next();
    cursor.attempt(() => {
      read(cursor);
      cursor.expect('}', 201, '"}" to close the directive');
    });
    for (const [token] of others) {
      if (token) report.error(155, token, `${name} is given twice. Remove one of them.`);
    }
  };
  each('$STAMP', (cursor) => readStamp(cursor, directives, chosen));
  each('$PORT', (cursor) => (directives.port = readPort(cursor)));
  each('$PBASIC', (cursor) => readVersion(cursor, directives));
  return directives;
}

/** An edit that adds a directive on a line of its own, below `$STAMP` if there is one. */
export function addDirective(source: Source, directive: string, { stamp }: Directives): Fix {
  const title = `Add ${directive}`;
  const lineEnd = /\r\n?|\n/.exec(source.text)?.[0] ?? '\n';
  if (!stamp) return { title, from: 0, to: 0, insert: `' ${directive}${lineEnd}` };
  const { to } = source.lineSpan(source.lineAt(stamp.from));
  return { title, from: to, to, insert: `${lineEnd}' ${directive}` };
}

function scan(report: Reporter): Token[][] {
  const found: Token[][] = [];
  const whole = report.source.text;
  for (let brace, end = 0; (brace = whole.indexOf('{', end)) >= 0;) {
    end = endOfLine(whole, brace);
    DIRECTIVE_START.lastIndex = startOfLine(whole, brace);
    if (!DIRECTIVE_START.test(whole)) continue;
    const index = DIRECTIVE_START.lastIndex;
    const text = whole.slice(index, end);
    found.push(split(text, index, report));
    const second =
      text.includes('{') && /\}.*(\{\s*\$(?:STAMP|PBASIC|PORT))/di.exec(text)?.indices?.[1];
    if (second) {
      report.warn(
        WARNING.ignoredDirective,
        { from: index + second[0], to: index + second[1] },
        'A second directive in one comment is ignored. Give it a line of its own.',
      );
    }
  }
  return found;
}

function split(comment: string, offset: number, report: Reporter): Token[] {
  const tokens: Token[] = [];
  PIECE.lastIndex = 0;
  for (let piece; tokens.at(-1)?.key !== '}' && (piece = PIECE.exec(comment)?.[1]);) {
    const to = offset + PIECE.lastIndex;
    const isMark = piece === ',' || piece === '}';
    const token = new Token(
      isMark ? 'reserved' : 'name',
      to - piece.length,
      to,
      isMark ? piece : '',
      piece.toUpperCase(),
    );
    tokens.push(token);
    const mistake = isMark
      ? undefined
      : mistakeIn(token, tokens.length > 2 && tokens[0]?.text === '$STAMP');
    if (!mistake) continue;
    report.error(mistake[0], token, mistake[1]);
    token.kind = 'invalid';
    break;
  }
  tokens.push(endToken(offset + comment.length));
  return tokens;
}

function mistakeIn(token: Token, isFileName: boolean): [code: number, advice: Advice] | undefined {
  const { text } = token;
  if (!isFileName && text.startsWith('$') && !NAMES.includes(text)) {
    const known = `The directives are ${listOf(NAMES, 'and')}.`;
    return [154, didYouMean(`${text} is not a directive.`, token, NAMES, known)];
  }
  if (text === '""') return [101, 'The file name is empty.'];
  if (text.startsWith('"') && !/^".*"$/.test(text)) return [102, 'The closing " is missing.'];
  const forbidden = text.startsWith('"') ? /[*?<>|]/ : isFileName ? /^[*?<>|{/]/ : /^[^\w$]/;
  const stranger = forbidden.exec(text)?.[0];
  if (stranger === undefined) return undefined;
  const hint = stranger === '/' ? ' Ports are COM1, COM2 and so on; a path needs quotes.' : '';
  return [103, `A directive cannot hold "${stranger}" here.${hint}`];
}

function readStamp(cursor: Cursor, directives: Directives, chosen: Model | undefined): void {
  const name = cursor.peek();
  const model = modelNamed(name.text);
  directives.stamp = { from: name.from, to: name.to, model };
  if (name.kind !== 'name' || !(model ?? chosen)) {
    if (name.text === 'BS2PX') cursor.fail(204, name, BS2PX_NOT_SUPPORTED);
    cursor.unexpected(204, `a module (${listOf(MODELS, 'or')})`);
  }
  cursor.next();
  if (model && MODULES[model].slots === 1 && cursor.peek().key === ',') {
    cursor.fail(
      201,
      cursor.peek(),
      `The ${model} has one program slot, so it takes no more files.`,
    );
  }
  while (cursor.accept(',')) {
    if (directives.projectFiles.length === MAX_PROJECT_FILES) {
      cursor.fail(203, cursor.previous, 'A project holds this file and at most 7 others.');
    }
    if (cursor.peek().kind !== 'name') cursor.unexpected(153, 'a file name after the comma');
    const { from, to } = cursor.next();
    directives.projectFiles.push({ from, to, name: cursor.spelling().replaceAll('"', '') });
  }
}

function readPort(cursor: Cursor): number {
  const digits = /^COM(\d+)$/.exec(cursor.peek().text)?.[1];
  if (digits === undefined) cursor.unexpected(208, 'a port name such as COM1');
  cursor.next();
  return Number(digits);
}

function readVersion(cursor: Cursor, directives: Directives): void {
  const token = cursor.peek();
  directives.pbasic = { from: token.from, to: token.to };
  if (!/^\d/.test(token.text)) cursor.unexpected(112, 'a version, 2.0 or 2.5');
  const number = /^\d+(\.\d{0,2})?$/.test(token.text) ? Number(token.text) : NaN;
  const version = VERSIONS.get(number);
  if (!version) {
    const message = `There is no PBASIC ${token.text}. Use 2.0 or 2.5, or 1.0 for a BS1.`;
    cursor.fail(/^0+\./.test(token.text) ? 186 : 187, token, message);
  }
  cursor.next();
  directives.pbasic.version = version;
}
