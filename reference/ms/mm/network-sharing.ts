import { laiOf, plmnOf } from '../../support/l3';
import { Mobile } from '../station/mobile';

declare module '../station/cell' {
  interface Cell {
    /** The PLMN that a shared cell broadcasts beside its common one. */
    readonly additionalPlmn?: string;
    /** Set once the MS has chosen, for `rai` then has the PLMN of its choice. */
    readonly commonPlmn?: string;
  }
}

/** Table 10.3.1 */
const SKIP_INDICATOR = { none: 0, commonPlmn: 1, firstAdditionalPlmn: 2 };
const ROAMING_CAUSES = [13, 15];

/** A shared GERAN or UTRAN (4.4.1, 4.7.5). */
export class NetworkSharing {
  /** The location area in which the MS was last refused roaming. */
  private refusedLai?: string;

  constructor(private readonly ms: Mobile) {}

  private get additionalPlmn(): string | undefined {
    const { cell, profile } = this.ms;
    return (cell.mode === 'iu' ? profile.utranSharing : profile.geranSharing) ? cell.additionalPlmn : undefined;
  }

  get skipIndicator(): number {
    const { additionalPlmn } = this;
    // In Iu mode it is RRC that names the chosen PLMN.
    if (!additionalPlmn || this.ms.cell.mode !== 'a-gb') return SKIP_INDICATOR.none;
    const isAdditional = plmnOf(this.ms.cell.rai) === additionalPlmn;
    return isAdditional ? SKIP_INDICATOR.firstAdditionalPlmn : SKIP_INDICATOR.commonPlmn;
  }

  /** Makes the area of the cell from the chosen PLMN and the broadcast LAC. */
  review(): void {
    const { ms, additionalPlmn } = this;
    if (!additionalPlmn) return;
    const { rai, commonPlmn = plmnOf(rai) } = ms.cell;
    const chosen = this.choose([commonPlmn, additionalPlmn]);
    ms.cell = { ...ms.cell, commonPlmn, rai: rai.replace(plmnOf(rai), chosen) };
  }

  /** 4.7.4.2.2, 4.7.13.4: cause 13 calls for a PLMN selection, and 15 for a search that ends in one if it finds nothing. */
  causeReceived(cause: number): void {
    if (ROAMING_CAUSES.includes(cause)) this.refusedLai = laiOf(this.ms.cell.rai);
  }

  /** A PLMN that is forbidden for GPRS has nothing for an MS in mode C that wants GPRS. */
  offersService(plmn: string): boolean {
    const { cell, profile, selection, wishes } = this.ms;
    const lai = laiOf(cell.rai.replace(plmnOf(cell.rai), plmn));
    if (lai === this.refusedLai && selection.forbiddenLais.has(lai)) return false;
    return !(profile.msMode === 'c' && wishes.ps && selection.plmnsForbiddenForGprs.has(plmn));
  }

  /** TS 23.122, 4.4.3.1: the user's choice, the registered PLMN, the home PLMN, and then any that is not forbidden. */
  choose(plmns: string[]): string {
    const { sim, selection } = this.ms;
    const allowed = plmns.filter((plmn) => !sim.forbiddenPlmns.includes(plmn) && this.offersService(plmn));
    return (
      plmns.find((plmn) => plmn === selection.manualPlmn) ??
      allowed.find((plmn) => plmn === plmnOf(sim.lai ?? sim.deletedLai)) ??
      allowed.find((plmn) => sim.isHome(plmn)) ??
      allowed[0] ??
      plmns[0]
    );
  }
}
