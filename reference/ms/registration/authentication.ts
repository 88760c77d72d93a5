import { ValueRecord } from '../../../harness/values/value';
import { Mobile } from '../station/mobile';
import { MsTimer } from '../station/profile';
import { distrustsRejects, startT3247 } from './unprotected-rejects';

const ILLEGAL_MS = 3;
const SYNCH_FAILURE = 21;
const GSM_AUTHENTICATION_UNACCEPTABLE = 23;

/** What differs between authentication in MM (4.3.2) and in GMM (4.7.7). */
export interface Domain {
  /** While it runs, a repeated challenge gets the stored answer. */
  readonly answerTimer: MsTimer;
  readonly macFailureTimer: MsTimer;
  readonly synchFailureTimer: MsTimer;
  readonly retransmissionTimers: readonly MsTimer[];
  /** The model has one cell and no cell selection, so it does not go on to bar the cell. */
  readonly dropConnection: (isByTimer: boolean) => void;
}

/** The challenges of one domain. Its memory lasts as long as its timers, so whoever stops them clears it. */
export class Challenges {
  private stored?: { rand: string; answer: ValueRecord };
  private failuresInARow = 0;

  constructor(
    private readonly ms: Mobile,
    private readonly domain: Domain,
  ) {}

  /** Calls `respond` with the RES, or `refuse` with the cause and any AUTS. */
  take(
    { rand, autn }: { rand: string; autn?: string },
    respond: (answer: ValueRecord) => void,
    refuse: (failure: ValueRecord) => void,
  ): void {
    const { timers } = this.ms;
    const { macFailureTimer, synchFailureTimer, retransmissionTimers } = this.domain;
    if (!timers.isRunning(macFailureTimer, synchFailureTimer)) this.failuresInARow = 0;
    timers.stop(macFailureTimer, synchFailureTimer);
    const answer = this.answer(rand, autn);
    if (answer.cause === undefined) {
      timers.resume(...retransmissionTimers);
      return respond(answer);
    }
    refuse(answer);
    this.awaitGenuineChallenge(answer.cause === SYNCH_FAILURE ? synchFailureTimer : macFailureTimer);
  }

  /** 4.3.2.2, 4.3.2.5.1, 4.7.7.2, 4.7.7.5.1 */
  answer(rand: string, autn: string | undefined): ValueRecord {
    const { ms, stored } = this;
    const { answerTimer } = this.domain;
    const { gsmSim } = ms.profile;
    if (ms.cell.mode === 'iu' && autn === undefined && !gsmSim) return { cause: GSM_AUTHENTICATION_UNACCEPTABLE };
    if (stored?.rand === rand && ms.timers.isRunning(answerTimer)) return stored.answer;
    const answer = ms.sim.authenticate(rand, gsmSim ? undefined : autn);
    this.stored = { rand, answer };
    ms.startTimer(answerTimer, () => {});
    return answer;
  }

  /** 4.3.2.6 c and d, 4.7.7.6 f and g */
  awaitGenuineChallenge(timer: MsTimer): void {
    const { ms, domain } = this;
    ms.timers.stop(domain.answerTimer);
    ms.timers.suspend(...domain.retransmissionTimers);
    if (++this.failuresInARow >= (ms.since('5.0.0') ? 3 : 2)) this.networkIsFalse();
    else ms.startTimer(timer, () => this.networkIsFalse(true));
  }

  /** 4.3.2.6.1, 4.7.7.6.1 */
  networkIsFalse(isByTimer = false): void {
    this.ms.timers.resume(...this.domain.retransmissionTimers);
    this.domain.dropConnection(isByTimer);
  }
}

/** 4.3.2.5 with 4.1.1.2, and 4.7.7.5: whichever domain rejects, the SIM is out of both. */
export function authenticationRejected(ms: Mobile): void {
  ms.timers.stop('T3214', 'T3216', 'T3218', 'T3316', 'T3318', 'T3320');
  ms.sim.eraseCs('U3');
  ms.mm.isAttached = ms.mm.isSimValid = false;
  ms.sim.erasePs('GU3');
  ms.gmm.isSimValid = false;
  ms.gmm.release();
  if (distrustsRejects(ms)) startT3247(ms);
  else ms.mm.rejectCounters.fill('cs', 'ps');
  if (ms.profile.s1) ms.s1.authenticationRejected();
  if (ms.mm.hasConnection) ms.mm.awaitNetworkCommand();
}

/** 4.7.7.5 b: an MS that counts unprotected rejects takes this one for cause 3 (4.1.1.6A). */
export function gprsAuthenticationRejected(ms: Mobile): void {
  authenticationRejected(ms);
  if (!distrustsRejects(ms)) return;
  const { forbids } = ms.mm.rejectCounters.count(ILLEGAL_MS, { cs: 'invalid', ps: 'invalid' }, true);
  if (!forbids) return;
  ms.mm.isSimValid = ms.gmm.isSimValid = true;
  ms.selection.forbid(forbids);
}
