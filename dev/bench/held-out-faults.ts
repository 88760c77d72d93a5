// Basic faults that play no part in the ranking of --budget, and so measure it. Write them from the text of TS 24.008,
// without sight of reference/faults/basic/ or of the chosen cases. Once one has led to a change, move it there.
// The comment on each gives the clause and paragraph of V10.16.0 that it breaks.
import {
  afterAccept,
  ATTACH,
  drops,
  LOCATION_UPDATE,
  lostAtPowerOff,
  onAccept,
  onReceive,
  onRequest,
  onSend,
  overlooks,
  reads,
  restoring,
  Seed,
  UPDATE,
  withoutComplete,
  withoutTimer,
  withTimerAt,
} from '../../reference/faults/ms/toolkit';
import { patch } from '../../reference/faults/seeding/seeded-fault';
import { Mobile } from '../../reference/ms/station/mobile';
import { NO_KEY, Sim } from '../../reference/ms/station/sim';
import { laiOf } from '../../reference/support/l3';

type Fault = readonly [does: string, seed: Seed];

/** Runs in place of one step of the sound MS, which `proceed` takes. */
type Mistake = (ms: Mobile, proceed: () => void) => void;

const ATTACH_REJECT = 'ATTACH REJECT';
const UPDATE_REJECT = 'ROUTING AREA UPDATE REJECT';
const DETACH = 'DETACH REQUEST';

const keeping =
  (...keys: (keyof Sim)[]): Mistake =>
  ({ sim }, proceed) => {
    const kept = Object.fromEntries(keys.map((key) => [key, sim[key]]));
    proceed();
    Object.assign(sim, kept);
  };

const afterwards =
  (act: (ms: Mobile) => unknown): Mistake =>
  (ms, proceed) => {
    proceed();
    act(ms);
  };

const atCause = (message: string, cause: number, mistake: Mistake): Seed =>
  onReceive(message, (ms, fields, proceed) => (fields.cause === cause ? mistake(ms, proceed) : proceed()));

const takesCauseFor = (message: string, cause: number, other: number): Seed =>
  onReceive(message, (_, fields, proceed) => proceed(fields.cause === cause ? { ...fields, cause: other } : fields));

const atNetworkDetach = (type: string, mistake: Mistake): Seed =>
  onReceive(DETACH, (ms, fields, proceed) => (fields['detach-type'] === type ? mistake(ms, proceed) : proceed()));

/** MM acts on a cause only once the connection has gone. */
const atLocationCause =
  (cause: number, mistake: Mistake): Seed =>
  (ms) => {
    let received: unknown;
    onReceive('LOCATION UPDATING REJECT', (_, fields, proceed) => {
      received = fields.cause;
      proceed();
    })(ms);
    patch(ms.locationUpdate, 'endedWithoutAccept', (end, by) => {
      const isMistaken = received === cause;
      received = undefined;
      if (isMistaken) mistake(ms, () => end(by));
      else end(by);
    });
  };

const atFailure =
  (procedure: 'attach' | 'update', mistake: Mistake): Seed =>
  (ms) =>
    patch(ms[procedure] as { failed(): void }, 'failed', (failed) => mistake(ms, failed));

/** The request goes out at most this many times in one run of the procedure, where five are due. */
const givesUpAfter =
  (timer: 'T3310' | 'T3321' | 'T3330', most: number): Seed =>
  (ms) =>
    patch(ms.gmm, 'begin', (begin, state, isCombined, name, send, giveUp) => {
      let count = 0;
      const sendOrGiveUp = (): void => (name === timer && ++count > most ? giveUp() : send());
      begin(state, isCombined, name, sendOrGiveUp, giveUp);
    });

const ATTACH_FAULTS: readonly Fault[] = [
  // 4.7.3.1.1, paragraphs 9 and 11
  [
    'attaches with its IMSI although it holds a P-TMSI',
    onRequest(ATTACH, (_, { sim }) => ({
      identity: { imsi: sim.imsi },
      'old-ptmsi-signature': undefined,
      'ptmsi-type': undefined,
    })),
  ],
  // 4.7.3.1.1, paragraphs 9 and 11
  [
    'gives the area of the serving cell as the old one in an attach with a P-TMSI',
    onRequest(ATTACH, (_, { sim, cell }) => (sim.ptmsi ? { 'old-rai': cell.rai } : {})),
  ],
  // 4.7.3.1.1, paragraphs 9 and 11
  ['leaves the signature out of its attach request', onRequest(ATTACH, () => ({ 'old-ptmsi-signature': undefined }))],
  // 4.7.3.1.3, paragraph 13
  [
    'takes the P-TMSI of an attach accept only if it had none',
    onAccept(ATTACH, (ms, _, proceed) => (ms.sim.ptmsi ? keeping('ptmsi')(ms, proceed) : proceed())),
  ],
  // 4.7.3.1.3, paragraph 13
  [
    'loses its P-TMSI when an attach accept allocates none',
    afterAccept(ATTACH, ({ sim }, fields) => {
      if (!fields['allocated-ptmsi']) sim.ptmsi = undefined;
    }),
  ],
  // 4.7.3.1.3, paragraph 14
  ['does not store the signature of an attach accept', overlooks(ATTACH, 'ptmsi-signature')],
  // 4.7.3.1.3, paragraph 18
  ['runs T3312 at 54 minutes whatever the attach accept gives', reads(ATTACH, () => ({ t3312: '54min' }))],
  // 4.7.3.1.4, paragraph 6
  [
    'still uses the SIM for GPRS after an attach reject with cause 6',
    atCause(
      ATTACH_REJECT,
      6,
      afterwards(({ gmm }) => (gmm.isSimValid = true)),
    ),
  ],
  // 4.7.3.1.4, paragraph 10
  ['keeps its P-TMSI and area after an attach reject with cause 7', atCause(ATTACH_REJECT, 7, keeping('ptmsi', 'rai'))],
  // 4.7.3.1.4, paragraph 18
  ['bans only the location area after an attach reject with cause 11', takesCauseFor(ATTACH_REJECT, 11, 13)],
  // 4.7.3.1.4, paragraph 35
  ['keeps its GPRS key number after an attach reject with cause 13', atCause(ATTACH_REJECT, 13, keeping('gprsCksn'))],
  // 4.7.3.1.4, paragraphs 44 and 45
  [
    'retries an attach that was rejected with cause 14, as after a network failure',
    takesCauseFor(ATTACH_REJECT, 14, 17),
  ],
  // 4.7.3.1.5, paragraph 18
  ['sends an unanswered attach request four times in all, not five', givesUpAfter('T3310', 4)],
  // 4.7.3.1.5, paragraph 24
  [
    'waits for T3310 when it enters a new routing area in the middle of an attach',
    (ms) =>
      patch(ms.coordinator, 'routingAreaChanged', (changed, old) => {
        if (ms.gmm.state !== 'registered-initiated') changed(old);
      }),
  ],
  // 4.7.3.1.5, paragraph 41
  [
    'keeps its P-TMSI and area after the fifth failed attach',
    atFailure('attach', keeping('ptmsi', 'ptmsiSignature', 'rai')),
  ],
];

const UPDATE_FAULTS: readonly Fault[] = [
  // 4.7.5.1, paragraphs 3 and 17
  [
    'makes no update when only the routing area code changes',
    (ms) =>
      patch(ms.update, 'isAreaUpdated', () => {
        const { sim, cell } = ms;
        return sim.gprsUpdateStatus === 'GU1' && sim.rai !== undefined && laiOf(sim.rai) === laiOf(cell.rai);
      }),
  ],
  // 4.7.5.1, paragraph 1
  [
    'labels a periodic routing area update as a normal one',
    onRequest(UPDATE, (fields) => (fields['update-type'] === 'periodic' ? { 'update-type': 'normal' } : {})),
  ],
  // 4.7.5.1.1, paragraph 6
  ['says in a routing area update that it has no key', onRequest(UPDATE, () => ({ cksn: NO_KEY }))],
  // 4.7.5.1.1, paragraph 4
  ['leaves the P-TMSI out of a routing area update in Iu mode', onRequest(UPDATE, () => ({ ptmsi: undefined }))],
  // 4.7.2.2, paragraphs 4 and 7
  [
    'makes one periodic routing area update and then no more',
    afterAccept(UPDATE, ({ update, gmm, timers }) => {
      if (update.type !== 'periodic') return;
      gmm.t3312Ms = undefined;
      timers.stop('T3312');
    }),
  ],
  // 4.7.5.1.3, paragraph 19
  ['confirms the P-TMSI of an update accept but goes on with the old one', onAccept(UPDATE, restoring('sim', 'ptmsi'))],
  // 4.7.5.1.3, paragraph 19
  [
    'keeps its old signature when an update accept has none',
    onAccept(
      UPDATE,
      restoring('sim', 'ptmsiSignature', (fields) => !fields['ptmsi-signature']),
    ),
  ],
  // 4.7.5.1.3, paragraphs 27 and 28
  [
    'does not confirm a P-TMSI that comes with a periodic update',
    drops(UPDATE.complete, ({ update }) => update.type === 'periodic'),
  ],
  // 4.7.5.1.3, paragraph 23
  [
    'goes on with the T3312 of the attach when an update accept gives another',
    onAccept(UPDATE, restoring('gmm', 't3312Ms')),
  ],
  // 4.7.5.1.4, paragraph 15
  [
    'attaches with the old P-TMSI after an update reject with cause 9',
    atCause(UPDATE_REJECT, 9, keeping('ptmsi', 'ptmsiSignature', 'rai')),
  ],
  // 4.7.5.1.4, paragraph 18
  [
    'waits for its user after an update reject with cause 10',
    atCause(
      UPDATE_REJECT,
      10,
      afterwards(({ wishes }) => (wishes.ps = false)),
    ),
  ],
  // 4.7.5.1.4, paragraph 32
  [
    'does not ban the location area after an update reject with cause 12',
    atCause(
      UPDATE_REJECT,
      12,
      afterwards(({ selection }) => selection.allowAllAreas()),
    ),
  ],
  // 4.7.5.1.4, paragraph 62
  ['drops its GPRS registration after an update reject with cause 15', takesCauseFor(UPDATE_REJECT, 15, 12)],
  // 4.7.5.1.5, paragraph 18, and table 11.3
  ['repeats an unanswered routing area update after 30 s, not 15 s', withTimerAt('T3330', 30_000)],
  // 4.7.5.1.5, paragraphs 48 and 60
  [
    'never counts failed routing area updates, and so never waits for T3302',
    atFailure('update', (ms, proceed) => {
      if (ms.update.attempts < 5) ms.update.attempts = 0;
      proceed();
    }),
  ],
];

const LOCATION_FAULTS: readonly Fault[] = [
  // 4.4.3, paragraph 5
  [
    'labels an IMSI attach as a normal location update',
    onRequest(LOCATION_UPDATE, (fields) =>
      fields['updating-type'] === 'imsi-attach' ? { 'updating-type': 'normal' } : {},
    ),
  ],
  // 4.4.3, paragraph 4
  [
    'makes an IMSI attach in a cell that does not ask for one',
    (ms) => patch(ms.locationUpdate, 'dueType', (due) => due() ?? (ms.mm.isAttached ? undefined : 'imsi-attach')),
  ],
  // 9.2.15.1, paragraph 1
  [
    'gives the area of the serving cell as the old one in a location update',
    onRequest(LOCATION_UPDATE, (_, { cell }) => ({ 'old-lai': laiOf(cell.rai) })),
  ],
  // 4.4.2, paragraph 2
  [
    'runs T3212 for twice the broadcast value',
    (ms) =>
      patch(ms, 'startTimer', (start, name, expire, value) =>
        start(name, expire, name === 'T3212' && value ? 2 * value : value),
      ),
  ],
  // 4.4.4.6, paragraph 7
  ['does not confirm the TMSI of a location updating accept', withoutComplete(LOCATION_UPDATE)],
  // 4.4.4.6, paragraph 7
  [
    'keeps its TMSI when a location updating accept has the IMSI',
    onAccept(LOCATION_UPDATE, (ms, fields, proceed) => {
      const identity = fields.identity as { imsi?: string } | undefined;
      if (identity?.imsi) keeping('tmsi')(ms, proceed);
      else proceed();
    }),
  ],
  // 4.4.4.6, paragraph 7
  [
    'holds the TMSI of a location update only until it is switched off',
    lostAtPowerOff(LOCATION_UPDATE, ({ sim }) => (sim.tmsi = undefined)),
  ],
  // 4.4.4.5, paragraph 6, and 4.4.4.6, paragraph 7
  [
    'does not reset its attempt counter when a location update succeeds',
    onAccept(LOCATION_UPDATE, restoring('locationUpdate', 'attempts')),
  ],
  // 4.4.4.7, paragraph 6
  ['retries a location update that was rejected with cause 2', takesCauseFor('LOCATION UPDATING REJECT', 2, 17)],
  // 4.4.4.7, paragraph 8
  ['keeps its TMSI after a location updating reject with cause 11', atLocationCause(11, keeping('tmsi'))],
  // 4.4.4.7, paragraphs 18 and 19
  [
    'bans the whole PLMN after a location updating reject with cause 13',
    atLocationCause(
      13,
      afterwards(({ selection }) => selection.forbid('plmn')),
    ),
  ],
  // 4.4.1, paragraph 24
  [
    'still shuns a forbidden location area after it has been switched off and on',
    (ms) =>
      patch(ms.selection, 'clear', (clear) => {
        const kept = [...ms.selection.forbiddenLais];
        clear();
        for (const lai of kept) ms.selection.forbiddenLais.add(lai);
      }),
  ],
  // 4.4.4.9, paragraph 14
  ['waits for ever for the answer to a location update', withoutTimer('T3210', () => true)],
  // 4.4.4.9, paragraphs 36 and 38, and table 11.1
  ['retries a failed location update after 5 s, not 15 s', withTimerAt('T3211', 5000)],
  // 4.4.4.9, paragraph 36
  [
    'retries a failed periodic location update as a normal one',
    (ms) =>
      patch(ms.locationUpdate, 'endedWithoutAccept', (end, by) => {
        end(by);
        if (ms.locationUpdate.due === 'periodic') ms.locationUpdate.due = 'normal';
      }),
  ],
];

const DETACH_FAULTS: readonly Fault[] = [
  // 4.7.4.0, paragraph 8
  [
    'makes no GPRS detach when its SIM is taken out',
    (ms) => {
      let isRemoving = false;
      drops(DETACH, () => isRemoving)(ms);
      patch(ms, 'removeSim', (remove) => {
        isRemoving = true;
        remove();
        isRemoving = false;
      });
    },
  ],
  // 4.7.4.1.1, paragraph 1, and 10.5.5.5
  ['does not say that a GPRS detach is for power-off', onSend(DETACH, () => ({ 'power-off': false }))],
  // 4.7.4.1.1, paragraph 1, and 10.5.5.5
  [
    'detaches from GPRS alone when it is switched off after a combined attach',
    onSend(DETACH, (fields) => (fields['power-off'] ? { 'detach-type': 'gprs' } : {})),
  ],
  // 4.7.4.1.1, paragraph 2
  ['leaves the signature out of its detach request', onSend(DETACH, () => ({ 'ptmsi-signature': undefined }))],
  // 4.7.1.3, paragraph 1
  [
    'uses its signature again after its own detach',
    (ms) => patch(ms.detach, 'completed', (completed) => keeping('ptmsiSignature')(ms, completed)),
  ],
  // 4.7.4.1.2, paragraph 1
  [
    'still holds its PDP contexts after its own GPRS detach',
    (ms) => {
      let isCompleting = false;
      patch(ms.sessions, 'dropAll', (dropAll, ...rest) => void (isCompleting || dropAll(...rest)));
      patch(ms.detach, 'accepted', (accepted) => {
        isCompleting = true;
        accepted();
        isCompleting = false;
      });
    },
  ],
  // 4.7.4.1.4, paragraph 3
  ['never repeats an unanswered detach request', givesUpAfter('T3321', 1)],
  // 4.7.4.2.2, paragraph 1
  [
    'does not attach again when a network detach asks for that',
    atNetworkDetach(
      're-attach',
      afterwards(({ wishes, gmm }) => (wishes.ps &&= gmm.state !== 'deregistered')),
    ),
  ],
  // 4.7.4.2.2, paragraph 7
  [
    'does not answer a network detach that asks for no new attach',
    (ms) => {
      let isSilent = false;
      drops('DETACH ACCEPT', () => isSilent)(ms);
      atNetworkDetach('no-re-attach', (_, proceed) => {
        isSilent = true;
        proceed();
        isSilent = false;
      })(ms);
    },
  ],
  // 4.7.4.2.2, paragraph 4
  [
    'leaves GPRS too when the network detaches only its IMSI',
    atNetworkDetach(
      'imsi',
      afterwards(({ gmm }) => gmm.isBusy || gmm.release()),
    ),
  ],
  // 4.7.4.2.2, paragraph 15
  ['stays in CS service after a network detach with cause 3', takesCauseFor(DETACH, 3, 7)],
  // 4.7.4.2.2, paragraph 28
  ['keeps its P-TMSI and area after a network detach with cause 11', atCause(DETACH, 11, keeping('ptmsi', 'rai'))],
  // 4.3.4.0, paragraphs 2 and 3
  [
    'makes an IMSI detach in a cell that does not ask for one',
    (ms) =>
      patch(ms.mm, 'isImsiDetachDue', (isDue) => {
        const { cell } = ms;
        ms.cell = { ...cell, att: true };
        const isDueWithFlag = isDue();
        ms.cell = cell;
        return isDueWithFlag;
      }),
  ],
  // 10.5.1.4, paragraphs 11 and 12
  [
    'gives its IMSI in an IMSI detach although it holds a TMSI',
    onSend('IMSI DETACH INDICATION', (_, { sim }) => ({ identity: { imsi: sim.imsi } })),
  ],
  // 4.3.4.1, paragraph 3
  [
    'makes no IMSI detach when it is switched off during a call',
    (ms) => patch(ms.mm, 'isImsiDetachDue', (isDue) => isDue() && ms.mm.state !== 'connection-active'),
  ],
];

export const HELD_OUT_FAULTS: readonly (readonly [does: string, seed: Seed])[] = [
  ...ATTACH_FAULTS,
  ...UPDATE_FAULTS,
  ...LOCATION_FAULTS,
  ...DETACH_FAULTS,
];
