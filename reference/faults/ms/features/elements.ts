// The elements that optional features add to requests and accepts.
import { patch, SeededFault } from '../../seeding/seeded-fault';
import {
  atPowerOff,
  ATTACH,
  COMBINED_ATTACH,
  COMBINED_UPDATE,
  fault,
  onAccept,
  onRequest,
  onSend,
  overlooks,
  Procedure,
  restoring,
  Seed,
  UPDATE,
} from '../toolkit';

const leavesOut = (p: Procedure, element: string): Seed => onRequest(p, () => ({ [element]: undefined }));
const hidesFeatures = (p: Procedure): Seed => onRequest(p, () => ({ 'network-capability': 'e5e00000' }));

const requests = (clause: string, p: Procedure): SeededFault[] => [
  fault(`${clause}/extended-drx`, 'leaves the element out', leavesOut(p, 'extended-drx'), 'mtc'),
  fault(`${clause}/power-saving`, 'leaves T3324 out', leavesOut(p, 't3324'), 'mtc'),
  fault(`${clause}/coverage-restriction`, 'leaves the bit clear', hidesFeatures(p), 'ec-gsm'),
  fault(`${clause}/dual-connectivity`, 'leaves the bit clear', hidesFeatures(p), 'femto'),
];

const interRat = (clause: string, p: Procedure): SeededFault[] => [
  fault(`${clause}/inter-rat-information`, 'overlooks the request', overlooks(p, 'requested-ms-information'), 'femto'),
  fault(
    `${clause}/inter-rat-information`,
    'sends a bare COMPLETE',
    onSend(p.complete, () => ({ 'inter-rat-information': undefined })),
    'femto',
  ),
];

const dcnIds = (clause: string, p: Procedure): SeededFault[] => [
  fault(`${clause}/dcn-id`, 'overlooks the DCN-ID', overlooks(p, 'dcn-id'), 'femto'),
  fault(
    `${clause}/dcn-id`,
    'loses it at power-off',
    atPowerOff((ms) => ms.subscription.dcnIds.clear()),
    'femto',
  ),
  fault(`${clause}/dcn-id-of-operator`, 'overlooks the operator', overlooks(p, 'cn-operator'), 'femto'),
];

const filesDcnIdUnderHome = (p: Procedure): Seed =>
  onAccept(p, (ms, _, proceed) => {
    proceed();
    const { dcnIds: stored } = ms.subscription;
    const [id] = stored.values();
    stored.clear();
    if (id) stored.set('001-01', id);
  });

export const ELEMENT_FAULTS: readonly SeededFault[] = [
  fault('4.7.3.1.3/dcn-id', 'stores it under the home PLMN', filesDcnIdUnderHome(ATTACH), 'femto'),
  fault('4.7.5.1.3/dcn-id', 'stores it under the home PLMN', filesDcnIdUnderHome(UPDATE), 'femto'),
  ...requests('4.7.3.1.1', ATTACH),
  ...requests('4.7.5.1.1', UPDATE),
  ...interRat('4.7.3.1.3', ATTACH),
  ...interRat('4.7.3.2.3.1', COMBINED_ATTACH),
  ...interRat('4.7.5.1.3', UPDATE),
  ...interRat('4.7.5.2.3', COMBINED_UPDATE),
  ...dcnIds('4.7.3.1.3', ATTACH),
  ...dcnIds('4.7.5.1.3', UPDATE),
  fault(
    '4.7.3.1.1/attach-with-imsi',
    'gives its P-TMSI anywhere',
    ({ subscription }) => patch(subscription, 'needsImsiHere', () => false),
    'mtc',
  ),
  fault('4.7.3.1.3/tin', 'leaves the TIN as it was', onAccept(ATTACH, restoring('s1', 'tin'))),
  fault('4.7.3.2.1/sms-only', 'does not say so', leavesOut(COMBINED_ATTACH, 'additional-update-type'), 'sms-only'),
  fault('4.7.5.2.1/sms-only', 'does not say so', leavesOut(COMBINED_UPDATE, 'additional-update-type'), 'sms-only'),
  fault(
    '4.7.5.2.1/sms-only',
    'does not say so with IMSI attach',
    onRequest(COMBINED_UPDATE, (fields) =>
      fields['update-type'] === 'combined' ? {} : { 'additional-update-type': undefined },
    ),
    'sms-only',
  ),
  fault('4.7.3.2.1/old-lai', 'leaves the LAI out', leavesOut(COMBINED_ATTACH, 'old-lai'), 'femto'),
  fault(
    '4.7.5.1/follow-on-when-paged',
    'leaves the bit clear',
    onRequest(UPDATE, () => ({ 'follow-on-request': false })),
  ),
  fault(
    '4.7.5.2.1/follow-on-when-paged',
    'leaves the bit clear',
    onRequest(COMBINED_UPDATE, () => ({ 'follow-on-request': false })),
  ),
];
