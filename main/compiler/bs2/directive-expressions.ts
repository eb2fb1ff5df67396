/** Works out the expressions in # directives. */

import type { Operator } from '../../../shared/language/bs2-operators';
import type { Clause } from '../../image/bs2/instruction';
import type { Cursor } from '../cursor';
import type { Token } from '../token';
import { WARNING } from '../reporter';
import { readCaseTests } from './case-tests';
import { COMPILE_TIME_OPERATORS, readConstant } from './constants';
import { Postfix, constant, type Grammar } from './postfix';
import { declaredNames } from './separate';
import type { Symbols } from './symbols';

function compare(comparison: Operator, a: number, b: number): boolean {
  return comparison.includes(a < b ? '<' : a > b ? '>' : '=');
}

export class DirectiveExpressions {
  private runTimeNames: ReadonlyMap<string, string> | undefined;
  private readonly grammar: Grammar = {
    allows: 'logic',
    operand: (into) => {
      const value = this.operand(this.cursor.peek(), 188);
      this.cursor.next();
      into.push(constant(value));
    },
    checkOperator: (operator) => {
      if (operator === 'NEG' || COMPILE_TIME_OPERATORS.has(operator)) return;
      const allowed = [...COMPILE_TIME_OPERATORS.keys()].join(' ');
      this.cursor.fail(
        189,
        this.cursor.peek(),
        `A # directive cannot use ${operator}. It has ${allowed}`,
      );
    },
  };

  constructor(
    private readonly cursor: Cursor,
    private readonly symbols: Symbols,
  ) {}

  isRunTimeName(token: Token): boolean {
    if (token.kind !== 'name') return false;
    return (this.runTimeNames ??= declaredNames(this.cursor.tokens)).has(token.text);
  }

  condition(): number {
    return this.evaluate((postfix) => postfix.read(this.grammar).items);
  }

  /** Reads the tests of a #CASE. */
  matches(selector: number): boolean {
    const { cursor, grammar } = this;
    return (
      this.evaluate((postfix) => readCaseTests(cursor, postfix, [constant(selector)], grammar)) !==
      0
    );
  }

  selector(): number {
    return readConstant(this.cursor, (token) => this.operand(token, 225)) ?? 0;
  }

  private operand(token: Token, code: number): number {
    const { cursor, symbols } = this;
    const symbol = symbols.get(token);
    if (this.isRunTimeName(token) || (symbol?.kind === 'variable' && code === 188)) {
      const message = `A # directive cannot use "${cursor.spelling(token)}", which belongs to the program itself. Use a #DEFINE name.`;
      cursor.fail(195, token, message);
    }
    if (symbol?.kind === 'define') return symbol.value;
    if (symbols.isUnknown(token)) return 0;
    return (
      symbols.compileTimeConstant(token) ??
      cursor.unexpected(code, 'a number, a #DEFINE name or $STAMP')
    );
  }

  private evaluate(read: (postfix: Postfix) => Clause): number {
    const first = this.cursor.peek();
    const items = read(new Postfix(this.cursor, this.symbols, 0));
    const stack: number[] = [];
    for (const item of items) {
      if (item.kind === 'constant') stack.push(item.value);
      if (item.kind === 'operator') stack.push(this.apply(item.operator, stack, first) & 0xffff);
    }
    return stack.pop() ?? 0;
  }

  private apply(operator: Operator, stack: number[], first: Token): number {
    const b = stack.pop() ?? 0;
    if (operator === 'NEG') return -b;
    if (operator === '~') return ~b;
    const a = stack.pop() ?? 0;
    const arithmetic = COMPILE_TIME_OPERATORS.get(operator);
    if (!arithmetic) return compare(operator, a, b) ? 0xffff : 0;
    const warn = (message: string): void =>
      this.cursor.report.warn(WARNING.directiveArithmetic, this.cursor.spanFrom(first), message);
    if (operator === '/' && b === 0) {
      warn("This divides by zero. The result is 0, as in Parallax's editor.");
      return 0;
    }
    if ((operator === '<<' || operator === '>>') && b >= 32) {
      warn(`A shift by ${b} is taken as a shift by ${b % 32}, as in Parallax's editor.`);
      return arithmetic(a, b % 32);
    }
    return arithmetic(a, b);
  }
}
