# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.4/none-when-ecall-only:
    strength: shall
    applies: ecall
    sources: [19.5.0 4.7.4.0 7]
    text: An eCall-only MS makes no GPRS detach, combined or not.
  4.7.5/none-when-ecall-only:
    strength: shall
    applies: ecall
    sources: [19.5.0 4.7.5 21]
    text: An eCall-only MS makes no routing area update, combined or not.
  4.7.4.1.1/identities-in-combined-detach:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.4.1.1 2]
    text: A detach for the CS domain or for both has the P-TMSI and its signature too.
  4.7.4.1.4/ended-in-iu:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.4.1.4 9, 19.5.0 4.7.4.1.4 53]
    text: In Iu mode, the loss of the connection ends the detach wherever none of the options b.1 to b.3 holds.
  4.7.4.1.4/re-attach-crosses:
    strength: shall
    sources: [19.5.0 4.7.4.1.4 31]
    text: A call for a new attach that crosses the MS's own detach is answered. An MS that is leaving the CS domain alone obeys it.
  4.7.4.2.2/cs-kept-in-call:
    strength: shall
    applies: mode-a
    sources: [19.5.0 4.7.4.2.2 38-39, 19.5.0 4.7.4.2.2 47-48, 19.5.0 4.7.4.2.2 56-57, 19.5.0 4.7.4.2.2 73, 19.5.0 4.7.4.2.2 72]
    text: After cause 11, 12, 13 or 15 the MS keeps its TMSI for as long as its call lasts, and no longer.
  4.7.4.2.2/selects-plmn:
    strength: shall
    applies: geran-sharing or utran-sharing
    sources: [19.5.0 4.7.4.2.2 38, 19.5.0 4.7.4.2.2 40, 19.5.0 4.7.4.2.2 56, 19.5.0 4.7.4.2.2 58, 19.5.0 4.7.4.2.2 64]
    text: Causes 11 and 13, and in mode C cause 14, make the MS select a PLMN, though it has not lost its cell.
