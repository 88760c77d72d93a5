// What goes wrong with an accept. The same mistakes can be made in each procedure that has one.
import { ValueRecord } from '../../../harness/values/value';
import {
  afterAccept,
  alwaysCompletes,
  onAccept,
  overlooks,
  Procedure,
  reads,
  restoring,
  withoutComplete,
} from '../ms/toolkit';
import { Entry, WRONG_RAI } from './toolkit';

export const gprsAcceptFaults = (procedure: Procedure): Entry[] => [
  ['ignores the accept', onAccept(procedure, () => {})],
  ['sends no COMPLETE', withoutComplete(procedure)],
  ['overlooks a new P-TMSI', overlooks(procedure, 'allocated-ptmsi')],
  ['does not store the P-TMSI', onAccept(procedure, restoring('sim', 'ptmsi'))],
  ['does not store the RAI', onAccept(procedure, restoring('sim', 'rai'))],
  ['stores a wrong RAI', reads(procedure, () => ({ rai: WRONG_RAI }))],
  [
    'deletes its P-TMSI when the accept has none',
    afterAccept(procedure, ({ sim }, fields) => void (fields['allocated-ptmsi'] || (sim.ptmsi = undefined))),
  ],
];

/** Those that a combined procedure is not likely to have by itself. */
export const normalAcceptFaults = (procedure: Procedure): Entry[] => [
  ...gprsAcceptFaults(procedure),
  ['always sends a COMPLETE', alwaysCompletes(procedure)],
  [
    'sends the COMPLETE twice',
    afterAccept(procedure, (ms, fields) => void (fields['allocated-ptmsi'] && ms.send(procedure.complete))),
  ],
  [
    'keeps its first P-TMSI for ever',
    reads(procedure, (fields, { sim }) => ({
      'allocated-ptmsi': fields['allocated-ptmsi'] && (sim.ptmsi ?? fields['allocated-ptmsi']),
    })),
  ],
  ['does not store the signature', overlooks(procedure, 'ptmsi-signature')],
  [
    'keeps its first signature for ever',
    reads(procedure, (fields, { sim }) => ({
      'ptmsi-signature': fields['ptmsi-signature'] && (sim.ptmsiSignature ?? fields['ptmsi-signature']),
    })),
  ],
  [
    'keeps the old signature when the accept has none',
    reads(procedure, (fields, { sim }) => ({ 'ptmsi-signature': fields['ptmsi-signature'] ?? sim.ptmsiSignature })),
  ],
  ['stores the RAI of the cell', reads(procedure, (_, { cell }) => ({ rai: cell.rai }))],
  ['loses its key at the accept', afterAccept(procedure, ({ sim }) => (sim.gprsCksn = 'no-key'))],
];

/** @param field The element of the accept that has the TMSI or the IMSI. */
export function tmsiFaults(procedure: Procedure, field: string): Entry[] {
  const identityIn = (fields: ValueRecord): ValueRecord | undefined => fields[field] as ValueRecord | undefined;
  const keepsTmsi = (when: (fields: ValueRecord) => unknown): Entry[1] =>
    onAccept(procedure, restoring('sim', 'tmsi', when));
  return [
    ['overlooks a new TMSI', overlooks(procedure, field)],
    ['does not store the TMSI', keepsTmsi(() => true)],
    ['keeps its TMSI when the accept has the IMSI', keepsTmsi((fields) => identityIn(fields)?.imsi)],
    [
      'deletes its TMSI when the accept has no identity',
      reads(procedure, (fields, { sim }) => ({ [field]: fields[field] ?? { imsi: sim.imsi } })),
    ],
    ['does not confirm a TMSI that comes alone', withoutComplete(procedure, (fields) => !fields['allocated-ptmsi'])],
    ['does not store the LAI', onAccept(procedure, restoring('sim', 'lai'))],
  ];
}

/** A combined procedure that is accepted for GPRS alone. */
export const partialAcceptFaults = (procedure: Procedure): Entry[] => [
  ['takes an accept for GPRS alone for a combined one', reads(procedure, () => ({ result: 'combined' }))],
];
