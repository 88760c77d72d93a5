/** The little of EPS that TS 24.008 procedures touch. The MS has no EMM: this state comes from `preset`. */
export class S1State {
  updateStatus = 'EU2';
  /** Which of guti, last-tai, tai-list and ksi are stored. */
  parameters: string[] = [];
  tin?: string;
  /** The copy in non-volatile memory (4.7.4). */
  storedTin?: string;

  /** TS 24.301, 5.4.2.5 */
  authenticationRejected(): void {
    this.updateStatus = 'EU3';
    this.parameters = [];
  }

  /** 4.7.3.1.1: the TIN then leaves an attach nothing but the IMSI. */
  lacksItsGuti(): boolean {
    return this.tin === 'guti' && !this.parameters.includes('guti');
  }

  storeTin(): void {
    this.storedTin = this.tin;
  }

  clear(): void {
    this.tin = this.storedTin;
  }
}

declare module '../station/mobile' {
  interface Mobile {
    readonly s1: S1State;
  }
}
