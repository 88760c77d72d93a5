import { Adapter, CORE_VERBS, Params, Role, SHIELDED } from '../harness/device/device-port';
import { AdapterType, Target } from '../harness/device/target';
import { Runner } from '../harness/run/runner';
import { ValueRecord } from '../harness/values/value';
import { createMsAdapter } from '../reference/ms/ms-adapter';
import { Mobile } from '../reference/ms/station/mobile';
import { atDeclaredRelease } from '../reference/support/profiles';
import { ADAPTER_TYPES } from './adapter-types';

/** The reference device's options and timers go by the names of PICS and PIXIT items. */
function settingsLike(runner: Runner, { settings: known }: AdapterType): ValueRecord {
  const bindings = runner.settings();
  const [pics, pixit] = ['pics', 'pixit'].map((name) => bindings.read({ name, path: [] }) as ValueRecord);
  const declared = runner.record().pics;
  // Where the PIXIT has both, the plain name is a value that cases give, and the other is the device's own.
  const valueOf = (name: string): ValueRecord[string] =>
    name in declared ? pics[name] : /^t\d+$/.test(name) ? (pixit[`default-${name}`] ?? pixit[name]) : undefined;
  const settings = Object.fromEntries(Object.keys(known).map((name) => [name, valueOf(name)]));
  // An MS with GPRS that names no operation mode gets the cases for one domain at a time.
  return { ...settings, 'ms-mode': settings['ms-mode'] ?? (pics.gprs ? 'c' : undefined) };
}

/** The same device, which answers `hello` with these words and reports nothing on the ports that they leave out. */
function introducedAs(hello: Params, can: ReadonlySet<string>, adapter: Adapter): Adapter {
  return {
    open: (listener) =>
      adapter.open({
        ...listener,
        event: (event) => void ((CORE_VERBS.includes(event.verb) || can.has(event.verb)) && listener.event(event)),
      }),
    request: (command) => (command.verb === 'hello' ? { status: 'ok', params: hello } : adapter.request(command)),
    close: () => adapter.close(),
  };
}

/**
 * A reference device on a virtual clock, with the PICS, PIXIT and capabilities of the target that `runner` has met.
 * @param seed Changes a reference MS at the start of each case.
 */
export function standInFor(target: Target, runner: Runner, role: Role, seed?: (ms: Mobile) => void): Target {
  const type = ADAPTER_TYPES[`reference-${role}`];
  const { can } = runner.settings();
  const hello = { ...runner.record().hello, role, clock: 'virtual', can: [...can].join() };
  const setup = { options: {}, subscribers: [], isShielded: true, folder: '.', notify: (): void => {} };
  const settings = settingsLike(runner, type);
  const create = (pixit: ValueRecord): Adapter =>
    seed
      ? createMsAdapter(atDeclaredRelease({ ...setup, settings, pixit }), pixit, seed)
      : type.create({ ...setup, settings, pixit });
  return {
    name: target.name,
    pics: target.pics,
    pixit: target.pixit,
    isShielded: () => can.has(SHIELDED),
    createAdapter: (pixit) => introducedAs(hello, can, create(pixit)),
  };
}
