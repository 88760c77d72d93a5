// What the lower layers tell MM, beside paging and the end of a connection.
import { plmnType } from '../../../harness/codec/elements/areas';
import { Params } from '../../../harness/device/device-port';
import { duration, parseDuration } from '../../../harness/values/duration';
import { boolean, word } from '../../../harness/values/types';
import { optionalParameter, parameter } from '../../support/parameters';
import { Cell } from '../station/cell';
import { Input } from '../station/input';

export const MM_SIGNALS: Readonly<Record<string, Input>> = {
  'rr abnormal-release': (ms) => ms.mm.releasedAbnormally(),
  'rr access-failure': (ms) => ms.mm.accessFailed(),
  'rr interruption': (ms) => ms.calls.interrupted(),
  'rr extended-wait': (ms, params) => ms.mm.toldToWait(parseDuration(parameter(params, 'time', duration)) ?? 0),
  'rr unprotected': (ms) => void (ms.mm.integrity.isOff.cs = true),
  'rr security-mode': (ms) => ms.mm.securityModeCompleted(),
  'rr positioning-start': (ms) => ms.mm.positioningChanged(true),
  'rr positioning-end': (ms) => ms.mm.positioningChanged(false),
  'rrc unprotected': (ms) => void (ms.mm.integrity.isOff.ps = true),
  'rrc security-mode'(ms) {
    ms.mm.integrity.isOff.ps = false;
    ms.packetLink.secured();
  },
};

const permission = word(['permitted', 'barred']);

export function readAccessAndSharing(params: Params): Partial<Cell> {
  return {
    classBarred: optionalParameter<boolean>(params, 'class-barred', boolean),
    eabBarred: optionalParameter<boolean>(params, 'eab-barred', boolean),
    ppacRegistration: optionalParameter<'permitted' | 'barred'>(params, 'ppac-registration', permission),
    ppacPaging: optionalParameter<'permitted' | 'barred'>(params, 'ppac-paging', permission),
    additionalPlmn: optionalParameter<string>(params, 'additional-plmn', plmnType),
  };
}
