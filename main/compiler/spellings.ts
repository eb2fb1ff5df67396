/** What each word met lately turned out to be. The editor compiles the same words again and again. */

import { Kind, kindOf } from './characters';

export interface Word {
  /** In upper case. */
  text: string;
  reserved: boolean;
  /** The characters as they were typed. */
  codes: number[];
}

type Vocabulary = ReadonlyMap<string, unknown>;

const MAX_SPELLINGS = 20_000;

const known = new WeakMap<Vocabulary, Spellings>();

/** Finds a word by a hash of its characters, which takes much less time than cutting it out. */
export class Spellings {
  private readonly byHash = new Map<number, Word>();

  private constructor(private readonly vocabulary: Vocabulary) {}

  static of(vocabulary: Vocabulary): Spellings {
    let spellings = known.get(vocabulary);
    if (!spellings) known.set(vocabulary, (spellings = new Spellings(vocabulary)));
    return spellings;
  }

  /** The word whose first character is at `from`. */
  read(codes: Uint16Array, from: number): Word {
    let hash = codes[from] ?? 0;
    let to = from + 1;
    for (let code; kindOf((code = codes[to] ?? 0)) <= Kind.Digit; to++)
      hash = (Math.imul(hash, 131) + code) & 0x3fff_ffff;
    const word = this.byHash.get(hash);
    return word && isAt(word, codes, from, to)
      ? word
      : this.learn(hash, [...codes.subarray(from, to)]);
  }

  private learn(hash: number, codes: number[]): Word {
    const spelling = codes.map((code) => String.fromCharCode(code)).join('');
    if (this.byHash.size === MAX_SPELLINGS) this.byHash.clear();
    // The engine keeps one copy of each property's name, and can compare those at a glance.
    const [text = ''] = Object.keys({ [spelling.toUpperCase()]: 0 });
    const word = { text, reserved: this.vocabulary.has(text), codes };
    this.byHash.set(hash, word);
    return word;
  }
}

function isAt({ codes }: Word, all: Uint16Array, from: number, to: number): boolean {
  if (codes.length !== to - from) return false;
  for (let at = from; at < to; at++) if (all[at] !== codes[at - from]) return false;
  return true;
}
