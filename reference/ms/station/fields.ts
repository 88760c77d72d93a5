// The fields of downlink messages, as far as the MS acts on them.
import { EmergencyNumber, NpduNumber } from '../../../harness/codec/elements/lists';
import { Cksn } from './sim';

/** The cause with which a GMM message bars the SIM from the CS domain alone. */
export const IMSI_UNKNOWN_IN_HLR = 2;

export type CsIdentity = { tmsi?: string; imsi?: string };

export type AcceptLists = {
  'equivalent-plmns'?: string[];
  'emergency-numbers'?: EmergencyNumber[];
};

export type GprsAccept = AcceptLists & {
  result: string | number;
  'follow-on-proceed': boolean;
  'force-to-standby': boolean;
  t3312: string;
  rai: string;
  'sms-radio-priority'?: number;
  'ptmsi-signature'?: string;
  'ready-timer'?: string;
  'allocated-ptmsi'?: string;
  'ms-identity'?: CsIdentity;
  'npdu-numbers'?: NpduNumber[];
  'pdp-context-status'?: number[];
  'cell-notification'?: boolean;
  cause?: number;
  t3302?: string;
  t3324?: string;
  'extended-drx'?: object;
  'requested-ms-information'?: number;
  'additional-network-feature-support'?: { 'restricted-enhanced-coverage'?: boolean };
  'dcn-id'?: string;
  'cn-operator'?: string;
};

export type LocationAccept = AcceptLists & {
  lai: string;
  identity?: CsIdentity;
  'follow-on-proceed'?: boolean;
  'cts-permission'?: boolean;
};

export type Reject = { cause: number; t3302?: string; t3246?: string; t3346?: string };

export type Challenge = {
  rand?: string;
  autn?: string;
  cksn?: Cksn;
  'ac-reference'?: number;
  'imeisv-request'?: boolean;
};

export type IdentityRequest = { 'identity-type': string | number };
