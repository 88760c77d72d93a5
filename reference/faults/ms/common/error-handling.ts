import { misdecoding, SeededFault } from '../../seeding/seeded-fault';
import { createMsAdapter } from '../../../ms/ms-adapter';
import { drops, fault, hollow, ignores, onSend, Seed } from '../toolkit';
import { after } from './toolkit';

/** A fault in the decoder, which `Mobile` never sees. */
export function decodingFault(requirement: string, does: string, octets: RegExp, takenFor: string): SeededFault {
  const change = (hex: string): string => hex.replace(octets, takenFor);
  return {
    requirement,
    does,
    profile: 'default',
    createAdapter: (pixit, profile = 'default') => misdecoding(createMsAdapter({ profile }, pixit), change),
  };
}

const statusFaults = (requirement: string, does: string, seed: (status: string) => Seed): SeededFault[] =>
  ['GMM', 'MM'].map((protocol) => fault(requirement, `${does} in ${protocol}`, seed(`${protocol} STATUS`)));
const vague = (status: string): Seed => onSend(status, () => ({ cause: 111 }));

export const ERROR_HANDLING_FAULTS: readonly SeededFault[] = [
  ...statusFaults('8.4/unknown-type', 'sends no status', drops),
  ...statusFaults('8.4/wrong-state', 'gives cause 111', vague),
  ...statusFaults('8.5/missing-element', 'gives cause 111', vague),
  fault(
    '8.4/wrong-state',
    'obeys a reject during a call',
    after('LOCATION UPDATING REJECT', ({ sim, calls }) => calls.isInTransaction && sim.eraseCs('U3')),
  ),
  decodingFault('8.1/precedence', 'looks at the elements before the state in MM', /^05210f01aa$/, '0518'),
  decodingFault('8.1/precedence', 'looks at the elements before the state in GMM', /^080b$/, '0815'),
  decodingFault('8.7.2/conditional-element', 'overlooks a key sequence number with no RAND', /^(08120050)81$/, '$1'),
  decodingFault('8.2/too-short', 'reads past the end', /^(0[58])$/, '$100'),
  decodingFault('8.4/unknown-type', 'ignores a type of the other direction', /^(?:(08)03|(05)1b)$/, '$1$2'),
  decodingFault('8.5/missing-element', 'reads past the end', /^(0815|0518)$/, '$101'),
  decodingFault('8.5/missing-element', 'reads a TMSI past the end', /^(051a.{10}05f40a00)$/, '$10000'),
  decodingFault('8.5/missing-element', 'reads a RAI past the end', /^(081005.{10}00f1)$/, '$11000010100'),
  decodingFault('8.5/incorrect-element', 'takes a reserved type for the IMSI', /^051807$/, '051801'),
  decodingFault('8.5/comprehension-required', 'steps over it', /0f01aa$/, ''),
  decodingFault('8.6.1/unknown-element', 'looks for elements inside it', /4f07(?=1[78]05)/, ''),
  decodingFault('8.6.1/unknown-element', 'reads a length after one octet', /f1(?=1[78]05f4.{7}2$)/, '4f'),
  decodingFault('8.6.1/unknown-element', 'drops a message that ends with one', /^.*4f02aabb$/, '08'),
  decodingFault('8.6.2/out-of-sequence', 'uses it in GMM', /(1805.{10}(?:17..)?)(19.{6})$/, '$2$1'),
  decodingFault('8.6.2/out-of-sequence', 'uses it in MM', /a1(1705.{10})$/, '$1'),
  decodingFault('8.6.3/repeated-element', 'uses the last', /1[78]05.{10}(?=1[78]05.{10}$)/, ''),
  decodingFault('8.6.3/repeated-element', 'uses the last signature', /191a2b3c(?=19)/, ''),
  decodingFault('8.7.1/incorrect-optional-element', 'pads the identity', /(1[78])03(f4..ff)$/, '$105$20000'),
  decodingFault('8.7.1/incorrect-optional-element', 'drops the message', /^.*1[78]03f4..ff$/, '08'),
  decodingFault('8.7.1/incorrect-optional-element', 'drops the message in GMM', /^0802.*1803f4..ff$/, '08'),
  decodingFault('8.7.2/conditional-element', 'answers the challenge', /^(0812.{4}21.{32})$/, '$180'),
  decodingFault('8.7.2/conditional-element', 'takes a reserved key sequence number', /^(0812.{4}21.{32})87$/, '$180'),
  decodingFault('10.3.1/skip-indicator', 'overlooks the indicator', /^[18](?=[58])/, '0'),
  decodingFault('10.3.1/skip-indicator', 'overlooks its top bit', /^8(?=[58])/, '0'),
  decodingFault('8.5/missing-element', 'reads a reference number past the end', /^081200$/, '08120000'),
  decodingFault('24.007-11.2.3.1.1/ignored', 'takes any protocol for GMM', /^0d/, '08'),
  hollow('10.3.1/skip-indicator', 'answers no identity request', (ms) =>
    ['MM', 'GMM'].forEach((protocol) => ignores(`${protocol} IDENTITY REQUEST`)(ms)),
  ),
];
