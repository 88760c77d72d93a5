// A detach that takes away more than its type says.
import { Mobile } from '../../ms/station/mobile';
import { onReceive, onSend, Seed } from '../ms/toolkit';
import { after, BasicFault, breaking } from './toolkit';

type Loss = (ms: Mobile) => void;

const contexts: Loss = ({ sessions }) => sessions.dropAll();
const tmsi: Loss = ({ sim }) => (sim.tmsi = undefined);
const ptmsi: Loss = ({ sim }) => (sim.ptmsi = undefined);
const gprsKey: Loss = ({ sim }) => (sim.gprsCksn = 'no-key');

const atNetworkDetach = (type: string, lose: Loss): Seed =>
  onReceive('DETACH REQUEST', (ms, fields, proceed) => {
    if (fields['detach-type'] === type) lose(ms);
    proceed();
  });

const atOwnDetach =
  (type: string, lose: Loss): Seed =>
  (ms) => {
    let sent: unknown;
    onSend('DETACH REQUEST', (fields) => ((sent = fields['detach-type']), {}))(ms);
    after('DETACH ACCEPT', () => void (sent === type && lose(ms)))(ms);
  };

const inMode =
  (nmo: number, lose: Loss): Loss =>
  (ms) =>
    void (ms.cell.nmo === nmo && lose(ms));

export const DETACH_SCOPE_FAULTS: readonly BasicFault[] = [
  ...breaking('4.7.4.2.2/imsi-detach-keeps-contexts', [
    ['loses its PDP contexts at an IMSI detach in mode I', atNetworkDetach('imsi', inMode(1, contexts))],
    ['loses its PDP contexts at an IMSI detach in mode II', atNetworkDetach('imsi', inMode(2, contexts))],
  ]),
  ...breaking('4.7.4/re-attach', [
    ['loses its TMSI when it is told to attach again', atNetworkDetach('re-attach', tmsi)],
    ['loses its P-TMSI when it is told to attach again', atNetworkDetach('re-attach', ptmsi)],
  ]),
  ...breaking('4.7.4', [
    ['loses its PDP contexts at its own IMSI detach', atOwnDetach('imsi', contexts)],
    ['loses its TMSI at its own GPRS detach', atOwnDetach('gprs', tmsi)],
    ['loses its GPRS key at its own GPRS detach', atOwnDetach('gprs', gprsKey)],
  ]),
];
