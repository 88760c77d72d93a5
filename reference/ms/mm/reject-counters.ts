import { laiOf, plmnOf } from '../../support/l3';
import { Consequences } from '../registration/cause-tables';
import { Mobile } from '../station/mobile';

type Domain = 'cs' | 'ps';

/** The maximum of every counter. The text leaves it to the MS, and the PIXIT has it too. */
const LIMIT = 3;

/** IMSI unknown in HLR, and GPRS services not allowed. */
const ONE_DOMAIN_CAUSES = [2, 7];

/** The optional counters of 4.1.1.6A, with which an MS comes to believe a reject that it keeps getting. */
export class RejectCounters {
  /** Of the events that made the SIM invalid for a domain. */
  readonly events: Record<Domain, number> = { cs: 0, ps: 0 };
  /** The attempt counters of each PLMN, and its PS-attempt counters. */
  readonly attempts: Record<Domain, Map<string, number>> = { cs: new Map(), ps: new Map() };
  /** The event counter of the CS domain has gone up on the RRC connection that the MS has now. */
  isCsEventCounted = false;

  constructor(private readonly ms: Mobile) {}

  clear(): void {
    this.allowDoubtfulPlmns();
    this.events.cs = this.events.ps = 0;
    this.isCsEventCounted = false;
    this.attempts.cs.clear();
    this.attempts.ps.clear();
  }

  /** Counts a reject, and gives what the MS then does about it. One that it trusts fills the counters at once. */
  count(cause: number, consequences: Consequences, isDistrusted: boolean): Consequences {
    const { profile } = this.ms;
    const { forbids } = consequences;
    if (profile.plmnCounters && forbids?.startsWith('plmn'))
      this.countAttempt(forbids === 'plmn' ? 'cs' : 'ps', isDistrusted);
    const domains = (['cs', 'ps'] as const).filter((domain) => consequences[domain] === 'invalid');
    if (!profile.rejectCounters || domains.length === 0) return consequences;
    const isBelowLimit = isDistrusted && this.events[domains.at(-1) as Domain] < LIMIT;
    for (const domain of domains) this.countEvent(domain, isDistrusted);
    return isBelowLimit && profile.rejectSparesSim ? this.sparingSim(cause, consequences) : consequences;
  }

  /** 4.7.4.2.2, 4.7.7.5: a ban that the MS trusts, and that comes with no cause of the tables. */
  fill(...domains: Domain[]): void {
    if (this.ms.profile.rejectCounters) for (const domain of domains) this.countEvent(domain, false);
  }

  /** The RRC connection ends with the last signalling connection of either domain. */
  review(): void {
    const { mm, packetLink } = this.ms;
    if (!mm.hasConnection && packetLink.connection === 'none') this.isCsEventCounted = false;
  }

  /** From Release 15 the rejects on one RRC connection count as one event for the CS domain. */
  countEvent(domain: Domain, isDistrusted: boolean): void {
    if (domain === 'cs' && isDistrusted && this.ms.cell.mode === 'iu' && this.ms.since('15.0.0')) {
      if (this.isCsEventCounted) return;
      this.isCsEventCounted = true;
    }
    this.events[domain] = isDistrusted ? Math.min(this.events[domain] + 1, LIMIT) : LIMIT;
  }

  countAttempt(domain: Domain, isDistrusted: boolean): void {
    const [counters, plmn] = [this.attempts[domain], plmnOf(this.ms.cell.rai)];
    counters.set(plmn, isDistrusted ? Math.min((counters.get(plmn) ?? 0) + 1, LIMIT) : LIMIT);
  }

  /** The choices i. After cause 2 or 7 only an MS with a list for each domain forbids the area. */
  sparingSim(cause: number, { cs, ps }: Consequences): Consequences {
    const { selection, profile, cell, mm, calls } = this.ms;
    if (cs && ps && mm.hasConnection && !calls.isInEmergencyCall) mm.abortConnection();
    const erased: Consequences = { cs: cs && 'erased', ps: ps && 'erased' };
    selection.equivalentPlmns = [];
    if (!ONE_DOMAIN_CAUSES.includes(cause)) return { ...erased, forbids: 'la' };
    if (!profile.domainAreaLists) return erased;
    const lists = [selection.laisForbiddenForCs, selection.laisForbiddenForGprs];
    const [own, other] = cs ? lists : lists.reverse();
    if (other.has(laiOf(cell.rai)) || !profile.gprs || profile.msMode === 'c') return { ...erased, forbids: 'la' };
    own.add(laiOf(cell.rai));
    return erased;
  }

  /** 4.4.4.6, 4.7.3.1.3, 4.7.5.1.3 */
  accepted(domain: Domain, plmn: string): void {
    this.events[domain] = 0;
    this.attempts.cs.delete(plmn);
    if (domain === 'ps') this.attempts.ps.delete(plmn);
  }

  t3247Expired(): void {
    const { mm, gmm } = this.ms;
    if (this.events.cs < LIMIT) mm.isSimValid = true;
    if (this.events.ps < LIMIT) gmm.isSimValid = true;
    this.allowDoubtfulPlmns();
  }

  allowDoubtfulPlmns(): void {
    const { sim, selection } = this.ms;
    const isDoubtful = (domain: Domain, plmn: string): boolean => (this.attempts[domain].get(plmn) ?? LIMIT) < LIMIT;
    sim.forbiddenPlmns = sim.forbiddenPlmns.filter((plmn) => !isDoubtful('cs', plmn));
    for (const plmn of selection.plmnsForbiddenForGprs)
      if (isDoubtful('ps', plmn)) selection.plmnsForbiddenForGprs.delete(plmn);
  }
}
