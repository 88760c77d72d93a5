import { DISCRIMINATOR } from '../../../harness/codec/registry';
import { Received } from '../../support/l3';
import { Mobile } from '../station/mobile';

type Domain = 'cs' | 'ps';

const NOT_AUTHORIZED_FOR_CSG = 25;

const ALWAYS_TAKEN = [
  'AUTHENTICATION REQUEST',
  'AUTHENTICATION REJECT',
  'MM IDENTITY REQUEST',
  'ABORT',
  'AUTHENTICATION AND CIPHERING REQUEST',
  'AUTHENTICATION AND CIPHERING REJECT',
  'GMM IDENTITY REQUEST',
  'DETACH ACCEPT',
];

/** With the SM messages, these need no protection if the accept of an emergency attach has none. */
const TAKEN_IN_EMERGENCY = ['ATTACH ACCEPT', 'ROUTING AREA UPDATE ACCEPT', 'SERVICE ACCEPT'];

const REJECTS = [
  'LOCATION UPDATING REJECT',
  'CM SERVICE REJECT',
  'ATTACH REJECT',
  'ROUTING AREA UPDATE REJECT',
  'SERVICE REJECT',
];

/**
 * The supervision of integrity protection in Iu mode (4.1.1.1.1). A connection counts as protected from its start,
 * unless the lower layers say that it is not.
 */
export class Integrity {
  readonly isOff: Record<Domain, boolean> = { cs: false, ps: false };
  /** Of the last message, on which the MS may act only after the release. */
  cameUnprotected = false;
  private wasAttachUnprotected = false;

  constructor(private readonly ms: Mobile) {}

  clear(): void {
    this.isOff.cs = this.isOff.ps = this.cameUnprotected = false;
  }

  admits(message: Received): boolean {
    const isPs = message.discriminator === DISCRIMINATOR.gmm || message.discriminator === DISCRIMINATOR.sm;
    this.cameUnprotected = this.ms.cell.mode === 'iu' && this.isOff[isPs ? 'ps' : 'cs'];
    if (message.name === 'ATTACH ACCEPT') this.wasAttachUnprotected = this.cameUnprotected;
    return !this.cameUnprotected || this.needsNoProtection(message);
  }

  needsNoProtection({ name, discriminator, fields }: Received): boolean {
    const { calls, locationUpdate, sim, cell } = this.ms;
    if (ALWAYS_TAKEN.includes(name)) return true;
    const isFreeInEmergency = TAKEN_IN_EMERGENCY.includes(name) || discriminator === DISCRIMINATOR.sm;
    if (isFreeInEmergency && this.ms.emergency.isAttached && this.wasAttachUnprotected) return true;
    if (REJECTS.includes(name)) return fields.cause !== NOT_AUTHORIZED_FOR_CSG || !this.ms.since('8.0.0');
    if (name === 'CM SERVICE ACCEPT' || discriminator === DISCRIMINATOR.cc) return calls.isInEmergencyCall;
    if (name === 'LOCATION UPDATING ACCEPT')
      return locationUpdate.due === 'periodic' && fields.lai === sim.lai && !fields.identity && !fields['per-ms-t3212'];
    // The MS asks for no other update while it is updated in its routing area, but for a change of its parameters.
    const changesNothing = fields.rai === sim.rai && !fields['allocated-ptmsi'] && !fields['ms-identity'];
    return name === 'ROUTING AREA UPDATE ACCEPT' && cell.rai === sim.rai && changesNothing;
  }
}
