// What the accepts and protected rejects of GMM do to the counters of 4.1.1.6A.
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { ATTACHES, slips, UPDATES } from '../toolkit/slips';
import { ATTACH, COMBINED_ATTACH, COMBINED_UPDATE, fault, onAccept, Procedure, Seed, UPDATE } from '../toolkit';

type Domain = 'cs' | 'ps';

const keepsEvents = (p: Procedure, domain: Domain): Seed =>
  onAccept(p, (ms, _, proceed) => {
    const { events } = ms.mm.rejectCounters;
    const before = events[domain];
    proceed();
    events[domain] = before;
  });

const keepsAttempts = (p: Procedure, domain: Domain): Seed =>
  onAccept(p, (ms, _, proceed) => {
    const { attempts } = ms.mm.rejectCounters;
    const before = new Map(attempts[domain]);
    proceed();
    attempts[domain] = before;
  });

const countsOnce =
  (slipping: Domain): Seed =>
  ({ mm }) =>
    patch(mm.rejectCounters, 'countEvent', (count, domain, isDistrusted) =>
      count(domain, isDistrusted || domain === slipping),
    );

const REJECTS = [...ATTACHES, ...UPDATES];

const countsAttemptOnce: Seed = ({ mm }) =>
  patch(mm.rejectCounters, 'countAttempt', (count, domain) => count(domain, true));

export const REJECT_COUNTER_FAULTS: readonly SeededFault[] = [
  fault('4.7.3.1.3/resets-reject-counters', 'keeps the counter of the SIM', keepsEvents(ATTACH, 'ps'), 'mm-options'),
  ...(['cs', 'ps'] as const).flatMap((domain) => [
    fault(
      '4.7.3.1.3/resets-reject-counters',
      `keeps the ${domain} counter of the PLMN`,
      keepsAttempts(ATTACH, domain),
      'mm-options',
    ),
    fault(
      '4.7.5.1.3/resets-reject-counters',
      `keeps the ${domain} counter of the PLMN`,
      keepsAttempts(UPDATE, domain),
      'mm-options',
    ),
    ...slips(REJECTS, 'fills-counters', 3, `adds one to the ${domain} counter`, countsOnce(domain), 'mm-options'),
  ]),
  ...slips(REJECTS, 'fills-counters', 7, 'adds one to the counter', countsOnce('ps'), 'mm-options'),
  ...[11, 14].flatMap((cause) =>
    slips(REJECTS, 'fills-plmn-counter', cause, 'adds one to the counter', countsAttemptOnce, 'mm-options'),
  ),
  ...['4.7.3.2.3.2', '4.7.5.2.3.2'].map((clause) =>
    fault(`${clause}/imsi-unknown`, 'adds one to the counter', countsOnce('cs'), 'mm-options'),
  ),
  fault('4.7.3.2.3.1/resets-cs-counter', 'keeps the counter', keepsEvents(COMBINED_ATTACH, 'cs'), 'mm-options'),
  fault('4.7.5.2.3.1/resets-cs-counter', 'keeps the counter', keepsEvents(COMBINED_UPDATE, 'cs'), 'mm-options'),
];
