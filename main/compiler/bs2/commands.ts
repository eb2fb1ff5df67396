/** Reads the commands that compile straight to instructions. */

import { SIZES } from '../../../shared/language/bs2';
import { BS2_COMMANDS, type Command } from '../../../shared/language/bs2-commands';
import { COMPARISON_SPELLINGS, OPERATORS } from '../../../shared/language/bs2-operators';
import { words } from '../../../shared/language/words';
import { debugBaudmode } from '../../../shared/models';
import {
  PROGRAMMING_PIN,
  isOpcode,
  type Clause,
  type Entry,
  type Instruction,
  type Opcode,
} from '../../image/bs2/instruction';
import type { Cursor } from '../cursor';
import { inputEntry, outputEntry } from './io-lists';
import { joined } from './lists';
import type { Operands } from './operands';
import { constant, operation } from './postfix';
import type { Label } from './syntax';

type Compiled = Instruction<Label>;
export type Reader = (read: Operands) => Compiled | Compiled[];

/** Stands for an absent label in SERIN's head: the constant 0. */
const NO_TIMEOUT = [constant(0)];

/** Reads an operand and the comma after it. */
function thenComma<T>({ cursor }: Operands, operand: T): T {
  cursor.comma();
  return operand;
}

function bracketed<T>(cursor: Cursor, entry: () => T, unclosedCode = 134): T[] {
  cursor.expect('[', 121);
  const entries = cursor.list(entry);
  cursor.expect(']', unclosedCode, 'a comma or "]"');
  return entries;
}

function values(read: Operands, depth: number): Entry[] {
  return bracketed(read.cursor, () => ({ operands: read.value(depth) }));
}

function outputs(read: Operands): readonly Entry[] {
  return joined(bracketed(read.cursor, () => outputEntry(read), 122));
}

function inputs(read: Operands): Entry[] {
  return bracketed(read.cursor, () => inputEntry(read), 122);
}

function atList({ cursor }: Operands): boolean {
  return cursor.peek().key === '[';
}

/** The operands of a fixed form that are not plain values. */
const ROLES = ['pin', 'variable', 'label'] as const;

function fixedForm(opcode: Opcode, { syntax, pushes = '' }: Command): Reader {
  const order = words(pushes);
  const operands = (syntax === '' ? [] : syntax.split(', ')).map((name, index) => ({
    role: ROLES.find((role) => role === name),
    depth: order.indexOf(name),
    followsComma: index > 0,
  }));
  const unread = order.map((): Clause => []);
  return (read) => {
    const pushed = unread.slice();
    let store: Clause | undefined;
    let targets: Label[] | undefined;
    for (const { role, depth, followsComma } of operands) {
      if (followsComma) read.cursor.comma();
      if (role === 'label') targets = [read.label()];
      else if (role !== 'variable')
        pushed[depth] = role === 'pin' ? read.pin(depth) : read.value(depth);
      else if (depth < 0) store = read.store(1);
      else ({ read: pushed[depth], store } = read.readAndStore(depth, 1));
    }
    return { opcode, head: joined(pushed), store, targets };
  };
}

function debugPort({ symbols }: Operands): Clause {
  return [constant(debugBaudmode(symbols.dialect.model)), constant(PROGRAMMING_PIN)];
}

/** `pin {\flowPin}, baudmode,` with the baudmode at `depth`. */
function serialPort(read: Operands, depth: number): { port: Clause; flow: boolean } {
  const pin = read.pin(depth + 1);
  const flowPin = thenComma(read, read.cursor.accept('\\') ? read.pin(depth + 2) : []);
  const baudmode = thenComma(read, read.value(depth));
  return { port: joined([baudmode, pin, flowPin]), flow: flowPin.length > 0 };
}

function serout(read: Operands): Compiled {
  const { port, flow } = serialPort(read, 2);
  const paceOrTimeout = atList(read) ? [] : thenComma(read, read.value(1));
  const labels = flow && paceOrTimeout.length > 0 ? [thenComma(read, read.label())] : [];
  const opcode = flow ? 'SEROUT_FLOW' : 'SEROUT';
  return { opcode, labels, head: joined([paceOrTimeout, port]), entries: outputs(read) };
}

function serin(read: Operands): Compiled {
  const { port, flow } = serialPort(read, 3);
  const labels = read.isLabel(read.cursor.peek()) ? [thenComma(read, read.label())] : [];
  let timeout: Clause = [...(labels.length > 0 ? NO_TIMEOUT : []), constant(1)];
  if (!atList(read)) {
    timeout = thenComma(read, read.value(2));
    labels.push(thenComma(read, read.label()));
  }
  const opcode = flow ? 'SERIN_FLOW' : 'SERIN';
  return { opcode, labels, head: joined([timeout, port]), entries: inputs(read) };
}

function bus(opcode: Opcode, list: (read: Operands) => readonly Entry[]): Reader {
  return (read) => {
    const pin = thenComma(read, read.pin(1));
    return { opcode, head: [...thenComma(read, read.value(0)), ...pin], entries: list(read) };
  };
}

function i2c(opcode: 'I2CIN' | 'I2COUT', list: (read: Operands) => readonly Entry[]): Reader {
  return (read) => {
    const pin = thenComma(read, read.pin(3));
    const device = thenComma(read, read.value(2));
    if (atList(read))
      return { opcode, head: [...device, constant(0), ...pin], entries: list(read) };
    const address = read.value(1);
    const low = thenComma(read, read.cursor.accept('\\') ? read.value(0) : []);
    const head = [...low, ...address, ...device, ...pin];
    return { opcode: low.length > 0 ? `${opcode}_EX` : opcode, head, entries: list(read) };
  };
}

function shift(opcode: Opcode, entry: (read: Operands, bits: () => Clause) => Entry): Reader {
  return (read) => {
    const dataPin = thenComma(read, read.pin(1));
    const clockPin = thenComma(read, read.pin(2));
    const mode = thenComma(read, read.value(0));
    const bits = (): Clause => (read.cursor.accept('\\') ? read.value(3) : [constant(8)]);
    const entries = bracketed(read.cursor, () => entry(read, bits));
    return { opcode, head: [...mode, ...dataPin, ...clockPin], entries };
  };
}

function xout(read: Operands): Compiled {
  const { cursor } = read;
  const head = [...thenComma(read, read.pin(0)), ...thenComma(read, read.pin(1))];
  const entries = bracketed(cursor, () => {
    const house = read.value(2);
    cursor.expect('\\', 118);
    const command = read.value(3);
    const cycles = cursor.accept('\\') ? read.value(3) : [constant(2)];
    // prettier-ignore
    const operands = [
      ...house, constant(16), operation('//'),
      ...command, constant(16), operation('*'), operation('+'),
      ...cycles, operation('~'),
    ];
    return { operands };
  });
  return { opcode: 'XOUT', head, entries };
}

function lookdown(read: Operands): Compiled {
  const { cursor } = read;
  const head = thenComma(read, read.value(0));
  const comparison = COMPARISON_SPELLINGS.get(cursor.peek().key);
  if (comparison) cursor.next();
  else if (!atList(read)) cursor.unexpected(143, 'a comparison or "["');
  const entries = thenComma(read, values(read, 3));
  const code = OPERATORS.indexOf(comparison ?? '=') & 7;
  return { opcode: 'LOOKDOWN', head, code, entries, store: read.store(1) };
}

/** READ, WRITE, GET and PUT. In 2.5 they take lists and words, as one instruction per byte. */
function memory(opcode: 'READ' | 'GET' | 'WRITE' | 'PUT'): Reader {
  const reads = opcode === 'READ' || opcode === 'GET';
  const locationDepth = opcode === 'WRITE' ? 1 : 0;
  return (read) => {
    const { cursor } = read;
    const location = thenComma(read, read.value(locationDepth));
    const operand = (word: boolean): Clause[] =>
      reads ? bytesRead(read, word) : bytesWritten(read, word, 1 - locationDepth);
    const sized = (): Clause[] => {
      const word = cursor.accept('WORD');
      if (!word && SIZES.has(cursor.peek().key)) {
        cursor.fail(
          reads ? 172 : 227,
          cursor.peek(),
          `The only size that ${opcode} takes is Word. Leave it out for a byte.`,
        );
      }
      return operand(word);
    };
    const extended = read.symbols.dialect.version === '2.5';
    const bytes = extended ? joined(cursor.list(sized)) : operand(false);
    if (extended) expectListEnd(cursor);
    return bytes.map((clause, offset) => {
      const at = offset === 0 ? location : [...location, constant(offset), operation('+')];
      if (reads) return { opcode, head: at, store: clause };
      return { opcode, head: opcode === 'WRITE' ? [...clause, ...at] : [...at, ...clause] };
    });
  };
}

function bytesWritten(read: Operands, word: boolean, depth: number): Clause[] {
  const value = read.value(depth);
  return word ? [value, [...value, constant(8), operation('>>')]] : [value];
}

function bytesRead(read: Operands, word: boolean): Clause[] {
  const { cursor } = read;
  const first = cursor.peek();
  const store = read.store(1);
  if (!word) return [store];
  const access = store.at(-1);
  if (access?.kind !== 'write' || access.width !== 16) {
    return cursor.fail(
      173,
      cursor.spanFrom(first),
      'After Word, the variable must be a whole Word.',
    );
  }
  const index = access.indexed ? [...store.slice(0, -1), constant(2), operation('*')] : [];
  return [store, [...index, { ...access, width: 8, bitAddress: access.bitAddress + 8 }]];
}

/** Parallax's tokenizer lets no ELSE follow a list that has no brackets. */
export function expectListEnd(cursor: Cursor): void {
  if (cursor.atEnd) return;
  const token = cursor.peek();
  if (token.key === 'ELSE' || token.key === 'ELSEIF') {
    const fix = { title: 'Add a colon', from: token.from, to: token.from, insert: ': ' };
    cursor.fail(130, token, {
      message: `After this command, ${token.key} needs a colon before it.`,
      fix,
    });
  }
  cursor.unexpected(130, 'a comma or the end of the line');
}

const IRREGULAR: Record<string, Reader> = {
  BRANCH: (read) => ({
    opcode: 'BRANCH',
    head: thenComma(read, read.value(0)),
    targets: bracketed(read.cursor, () => read.label()),
  }),
  LOOKUP: (read) => ({
    opcode: 'LOOKUP',
    head: thenComma(read, read.value(0)),
    entries: thenComma(read, values(read, 2)),
    store: read.store(1),
  }),
  LOOKDOWN: lookdown,
  FREQOUT: (read) => {
    const head = joined([
      thenComma(read, read.pin(0)),
      thenComma(read, read.value(1)),
      read.value(2),
    ]);
    if (!read.cursor.accept(',')) return { opcode: 'FREQOUT1', head };
    return { opcode: 'FREQOUT2', head: [...head, ...read.value(3)] };
  },
  DTMFOUT: (read) => {
    const pin = thenComma(read, read.pin(0));
    const timed = !atList(read);
    const on = timed ? thenComma(read, read.value(2)) : [constant(200)];
    const off = timed ? thenComma(read, read.value(1)) : [constant(50)];
    return { opcode: 'DTMFOUT', head: [...pin, ...off, ...on], entries: values(read, 3) };
  },
  XOUT: xout,
  SHIFTOUT: shift('SHIFTOUT', (read, bits) => {
    const value = read.value(4);
    return { operands: [...bits(), ...value] };
  }),
  SHIFTIN: shift('SHIFTIN', (read, bits) => ({
    store: read.store(5),
    operands: [...bits(), constant(0)],
  })),
  DEBUG: (read) => ({
    opcode: 'SEROUT',
    head: debugPort(read),
    entries: joined(read.cursor.list(() => outputEntry(read))),
  }),
  DEBUGIN: (read) => ({
    opcode: 'SERIN',
    head: [constant(1), ...debugPort(read)],
    entries: read.cursor.list(() => inputEntry(read)),
  }),
  SEROUT: serout,
  SERIN: serin,
  LCDOUT: bus('LCDOUT', outputs),
  LCDIN: bus('LCDIN', inputs),
  OWOUT: bus('OWOUT', outputs),
  OWIN: bus('OWIN', inputs),
  I2COUT: i2c('I2COUT', outputs),
  I2CIN: i2c('I2CIN', inputs),
  READ: memory('READ'),
  WRITE: memory('WRITE'),
  GET: memory('GET'),
  PUT: memory('PUT'),
};

/** By command word. Each reader starts after that word. */
export const COMMAND_READERS: ReadonlyMap<string, Reader> = new Map([
  ...Object.entries(IRREGULAR),
  ...Object.entries(BS2_COMMANDS).flatMap(([name, command]): [string, Reader][] =>
    command.pushes !== undefined && isOpcode(name) ? [[name, fixedForm(name, command)]] : [],
  ),
]);
