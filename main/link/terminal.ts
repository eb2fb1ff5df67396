/** The debug terminal's end of an open line. */

import { whenAborted } from './deadline';
import { LinkError } from './failures';
import type { SerialLine } from './serial-line';

const ALIVE_CHECK_MS = 1000;
/** An echo that has not come by now is not coming: the other end is not a Stamp. */
const ECHO_MS = 500;

export class SerialTerminal {
  /** The Stamp's circuit sends back every byte it is sent. Off, those bytes are taken out again. */
  echo = true;
  /** Resolves once the port is released: with the failure, or with undefined after `close`. */
  readonly closed: Promise<LinkError | undefined>;
  private awaited: { byte: number; untilMs: number }[] = [];

  constructor(
    readonly line: SerialLine,
    onOutput: (bytes: number[]) => void,
  ) {
    const watch = setInterval(() => void line.checkAlive(), ALIVE_CHECK_MS);
    this.closed = whenAborted(line.ended).then(async () => {
      clearInterval(watch);
      await line.close();
      const reason: unknown = line.ended.reason;
      return reason instanceof LinkError && reason.kind !== 'cancelled' ? reason : undefined;
    });
    line.listen((bytes) => onOutput(bytes.filter((byte) => !this.isEcho(byte))));
  }

  /** A failure to send shows as `closed`, if it is one that lasts. */
  async send(bytes: readonly number[]): Promise<void> {
    const untilMs = Date.now() + ECHO_MS + bytes.length * 10;
    if (!this.echo) this.awaited = this.awaited.concat(bytes.map((byte) => ({ byte, untilMs })));
    await this.line.write(bytes).catch(() => {});
  }

  async close(): Promise<void> {
    await this.line.close();
    await this.closed;
  }

  private isEcho(byte: number): boolean {
    while ((this.awaited[0]?.untilMs ?? Infinity) < Date.now()) this.awaited.shift();
    return this.awaited[0]?.byte === byte && this.awaited.shift() !== undefined;
  }
}
