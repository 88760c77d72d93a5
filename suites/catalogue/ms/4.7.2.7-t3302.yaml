version: 1
role: ms

requirements:
  4.7.2.7/value-of-accept:
    strength: shall
    applies: a-gb
    sources: [19.5.0 4.7.2.7 1, 3.20.0 9.4.2.6 1]
    text: A T3302 value in an accept holds in that routing area.
  4.7.2.7/default-restored:
    strength: shall
    sources: [19.5.0 4.7.2.7 2, 19.5.0 4.7.2.7 6, 7.15.0 9.4.4.1 4, 7.15.0 9.4.17.1 4, 19.5.0 4.7.2.7 1]
    text: A reject with no T3302 value brings the default back, and from 15.3.0 so does one that says "deactivated".
  4.7.2.7/unprotected-value-ignored:
    strength: shall
    applies: gb-integrity
    sources: [19.5.0 4.7.2.7 5, 13.13.0 4.7.2.7 4, 19.5.0 4.7.2.7 1]
    text: An MS that has integrity protection in A/Gb mode uses the default where the value came unprotected.
  4.7.2.7/default-after-accept:
    strength: shall
    sources: [19.5.0 4.7.2.7 1-3]
    text: From Release 11, the accept of an attach or of a normal update brings the default back if it has no T3302 value, and from 15.3.0 if it says "deactivated".
  4.7.2.7/kept-by-periodic-accept:
    strength: shall
    applies: a-gb
    sources: [19.5.0 4.7.2.7 1]
    text: From Release 18, the value outlasts the accept of a periodic update that has none.
  4.7.2.7/default-in-new-plmn:
    strength: shall
    sources: [19.5.0 4.7.2.7 1, 19.5.0 4.7.2.7 8-9]
    text: In a new PLMN that is not equivalent, the default follows five failed updates and, from Release 12, five failed attaches.
  4.7.2.7/protected-in-iu-mode:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.2.7 1, 19.5.0 4.7.2.7 4]
    text: From Release 11, in Iu mode a value with integrity protection holds, and one without it brings the default.
