/** Reads FOR ... NEXT, DO ... LOOP and EXIT. */

import type { Cursor } from '../cursor';
import type { Token } from '../token';
import { BLOCK_LIMIT, type Blocks } from './blocks';
import { joined } from './lists';
import type { Operands } from './operands';
import { constant } from './postfix';
import type { DoLoop, ForLoop, LoopEnd } from './syntax';

export class Loops {
  private readonly cursor: Cursor;

  constructor(
    private readonly read: Operands,
    private readonly blocks: Blocks,
  ) {
    this.cursor = read.cursor;
  }

  for(opener: Token): void {
    const { cursor, read, blocks } = this;
    blocks.checkDepth('FOR', opener);
    // The block opens before its first line is read, so that a mistake there does not orphan the NEXT.
    const unread = { opcode: 'END' as const, head: [] };
    const node: ForLoop = {
      kind: 'for',
      start: unread,
      step: unread,
      body: [],
      from: opener.from,
      to: opener.to,
      next: undefined,
    };
    blocks.open({ kind: 'FOR', opener, node, body: node.body, exits: 0 });

    const counter = read.readAndStore(2, 3);
    cursor.expect('=', 150);
    const start = read.value(1);
    cursor.expect('TO', 152, 'TO');
    const end = read.value(0);
    if (!cursor.atEnd) cursor.expect('STEP', 131, 'STEP or the end of the line');
    const step = cursor.previous.key === 'STEP' ? read.value(3) : [constant(1)];
    node.to = cursor.previous.to;
    node.start = { opcode: 'DONE', head: joined([start, counter.store]) };
    node.step = {
      opcode: 'NEXT',
      head: joined([end, start]),
      operands: joined([counter.read, step]),
      store: counter.store,
    };
  }

  next(token: Token): void {
    this.blocks.innermost('FOR', token, 132).node.next = this.cursor.spanFrom(token);
    this.blocks.close();
  }

  do(opener: Token): void {
    this.blocks.checkDepth('DO', opener);
    const node: DoLoop = { kind: 'do', top: this.cursor.spanFrom(opener), body: [] };
    this.blocks.open({ kind: 'DO', opener, node, body: node.body, exits: 0 });
    node.top = this.loopEnd(opener);
  }

  loop(token: Token): void {
    const { cursor } = this;
    const { node } = this.blocks.innermost('DO', token, 164);
    this.blocks.close();
    if (node.top.test && ['WHILE', 'UNTIL'].includes(cursor.peek().key)) {
      cursor.fail(
        165,
        cursor.peek(),
        'This loop has a condition at its DO already. It can have only one.',
      );
    }
    node.bottom = this.loopEnd(token);
  }

  exit(token: Token): void {
    const cursor: Cursor = this.cursor;
    const loop = this.blocks.innermostLoop;
    if (!loop) cursor.fail(167, token, 'EXIT can only stand inside a FOR or DO loop.');
    if (++loop.exits > BLOCK_LIMIT) cursor.fail(171, token, 'A loop can have at most 16 EXITs.');
    this.blocks.add({ kind: 'exit', span: cursor.spanFrom(token) });
  }

  private loopEnd(token: Token): LoopEnd {
    const { cursor } = this;
    if (cursor.atEnd) return cursor.spanFrom(token);
    const until = cursor.accept('UNTIL');
    if (!until) cursor.expect('WHILE', 166, 'WHILE, UNTIL, a colon or the end of the line');
    const test = { until, condition: this.read.condition() };
    const { from, to } = cursor.spanFrom(token);
    return { from, to, test };
  }
}
