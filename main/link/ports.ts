/** The ports of this computer. Listing them opens none. */

import { readdir } from 'node:fs/promises';
import type { PortInfo } from '../../shared/targets';
import { TIMED_OUT, within } from './deadline';
import { portMissing } from './failures';
import type { Binding } from './serial-line';

const LIST_LIMIT_MS = 5000;

/** Loaded when first needed, so that the editor starts without it. */
export async function systemBinding(): Promise<Binding> {
  return (await import('serialport')).SerialPort.binding;
}

/** USB adapters come first. A system that cannot list its ports has none. */
export async function serialPorts(
  binding: Binding,
  platform = process.platform,
): Promise<PortInfo[]> {
  const listed = await within(binding.list(), LIST_LIMIT_MS, new AbortController().signal).catch(
    () => [],
  );
  return (listed === TIMED_OUT ? [] : listed)
    .map(({ path, manufacturer, vendorId }) => ({
      // On macOS, the tty device can wait for a carrier; its cu twin is the one for calling out.
      path: platform === 'darwin' ? path.replace('/dev/tty.', '/dev/cu.') : path,
      maker: manufacturer ?? '',
      usb: vendorId !== undefined || /usb|ttyACM/i.test(path),
    }))
    .sort(
      (a, b) =>
        Number(b.usb) - Number(a.usb) || a.path.localeCompare(b.path, 'en', { numeric: true }),
    );
}

export async function usbAdapters(binding: Binding): Promise<PortInfo[]> {
  return (await serialPorts(binding)).filter(({ usb }) => usb);
}

/**
 * COMn is that port on Windows, and elsewhere the nth port listed. Any other name is a path.
 * @throws LinkError
 */
export async function resolvePort(
  binding: Binding,
  name: string,
  platform = process.platform,
): Promise<string> {
  const number = /^COM(\d+)$/i.exec(name)?.[1];
  if (number === undefined) return name;
  const paths = (await serialPorts(binding, platform)).map(({ path }) => path);
  const path =
    platform === 'win32'
      ? paths.find((each) => each === `COM${number}`)
      : paths[Number(number) - 1];
  if (path !== undefined) return path;
  throw portMissing(
    name,
    platform === 'win32' ? paths : paths.map((each, index) => `COM${index + 1} (${each})`),
  );
}

/** DOS wrote LPT1 with a colon too. */
export function isParallelPort(name: string): boolean {
  return /parport\d+$|^LPT\d:?$/i.test(name);
}

export async function parallelPorts(): Promise<string[]> {
  const devices = process.platform === 'linux' ? await readdir('/dev').catch(() => []) : [];
  return devices.filter(isParallelPort).map((name) => `/dev/${name}`);
}
