import { integer } from '../../../harness/values/types';
import { parameter } from '../../support/parameters';
import { Input } from '../station/input';

export const GMM_ACTIONS: Readonly<Record<string, Input>> = {
  attach: (ms) => ms.coordinator.wish('ps', true),
  detach: (ms) => ms.coordinator.wish('ps', false),
  'disable-gprs': (ms) => ms.coordinator.wish('ps', false),
  'enable-gprs': (ms) => ms.coordinator.wish('ps', ms.wishes.ps || ms.profile.autoAttach),
  'send-data': (ms, params) => void ms.userData.waiting.push(parameter(params, 'nsapi', integer(5, 15))),
  'change-drx'(ms, params) {
    ms.equipment.changeDrx(parameter(params, 'split-pg-cycle-code', integer(0, 98)));
    ms.update.trigger('drx');
  },
  'change-capability'(ms) {
    ms.equipment.changeRadioAccessCapability();
    ms.update.trigger('capability');
  },
};
