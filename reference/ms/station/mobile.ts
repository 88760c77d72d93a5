import { LooseParams } from '../../../adapters/in-process/device';
import { ValueRecord } from '../../../harness/values/value';
import { Received } from '../../support/l3';
import { Air, Timers } from '../../support/timers';
import { Cell } from './cell';
import { Equipment } from './equipment';
import { MsProfile, MsTimer } from './profile';
import { Sim } from './sim';

export type ReleaseCause = 'normal' | 'directed-re-establishment';

/** The MS as its parts see it. Each part adds itself to this interface, so that no entity imports another. */
export interface Mobile {
  readonly profile: MsProfile;
  readonly isR99OrLater: boolean;
  readonly timers: Timers<MsTimer>;
  readonly air: Air;
  readonly sim: Sim;
  readonly equipment: Equipment;
  cell: Cell;
  isOn: boolean;
  hasSim: boolean;
  /** The services that the user wants. */
  readonly wishes: { ps: boolean; cs: boolean };

  /** Whether the MS is built to this version of TS 24.008, or a later one. */
  since(version: string): boolean;
  powerOn(): void;
  powerOff(): void;
  removeSim(): void;
  moveTo(cell: Cell): void;
  /** The PS signalling connection ends, or in S1 mode the RRC connection. */
  psConnectionEnded(cause: ReleaseCause | 'failure'): void;
  storeAccessTechnology(): void;
  startTimer(name: MsTimer, onExpiry: () => void, ms?: number): void;
  receive(message: Received): void;
  /** The domain goes with the protocol, but a short message can take either. */
  send(name: string, fields?: ValueRecord, params?: LooseParams, domain?: 'ps'): void;
  signal(port: string, name: string, params?: LooseParams): void;
}
