// Devices that misjudge when a ban or a fallback holds, whichever procedure has brought it.
import { patch } from '../../seeding/seeded-fault';
import { Seed } from '.';

export const callsWithInvalidSim: Seed = (ms) =>
  patch(ms.mm.ecall, 'admitsCall', (admits, ...rest) => {
    ms.mm.isSimValid = true;
    return admits(...rest);
  });

export const staysInModeTwo: Seed = ({ coordinator, mm }) =>
  patch(coordinator, 'routingAreaChanged', (changed, old) => {
    if (!mm.isReactivated) changed(old);
  });

export const staysBarredWithoutSim =
  (domain: 'mm' | 'gmm'): Seed =>
  (ms) =>
    patch(ms, 'removeSim', (removeSim) => {
      removeSim();
      ms[domain].isSimValid = false;
    });
