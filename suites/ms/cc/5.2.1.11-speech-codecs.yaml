version: 1
role: ms
clause: 5.2.1.11
applies: cs and speech
without-handlers: call-control

reusable:
  about-to-set-up:
    about: The MS has been granted the MM connection for a call to this number.
    params: { number: $pixit.ordinary-number }
    steps:
      - use: cs-only
      - { do: dial, with: { number: $number } }
      - expect: CM SERVICE REQUEST
      - send: CM SERVICE ACCEPT
  about-to-set-up-emergency:
    about: The same for an emergency call.
    steps:
      - { use: about-to-set-up, with: { number: 112 } }
  about-to-confirm:
    about: The MS has been offered a speech call, and has no channel yet.
    steps:
      - use: paged-for-call
      - { send: SETUP, with: { bearer-capability: a0 } }
  about-to-confirm-recall:
    about: The MS has been told what the speech call of a recall is to be.
    steps:
      - use: in-u0.3
      - send: speech-recall

table:
  - { id: setup, message: SETUP, reach: about-to-set-up }
  - { id: emergency-setup, message: EMERGENCY SETUP, reach: about-to-set-up-emergency }
  - { id: call-confirmed, message: CALL CONFIRMED, reach: about-to-confirm }
  - { id: recall, message: CC-ESTABLISHMENT CONFIRMED, reach: about-to-confirm-recall, applies: network-initiated-call }

cases:
  - id: utran
    purpose: $message lists all the UTRAN codecs that the MS has declared
    covers: 5.2.1.11/utran-codecs
    applies: iu and release >= 5 and umts-codecs != absent
    handlers: &goes-on [call-rings, call-picked-up]
    preamble:
      - use: $reach
    steps:
      - { expect: $message, with: { supported-codecs: { systems: { superset: [{ system: umts, bitmap: $pics.umts-codecs }] } } } }

  - id: utran-in-iu
    purpose: In Iu mode too, $message of an MS with both modes lists all its UTRAN codecs
    covers: 5.2.1.11/utran-codecs
    applies: iu and a-gb and release >= 5 and umts-codecs != absent
    handlers: *goes-on
    preamble:
      - cell: { mode: iu }
      - use: $reach
    steps:
      - { expect: $message, with: { supported-codecs: { systems: { superset: [{ system: umts, bitmap: $pics.umts-codecs }] } } } }

  - id: geran-listed
    purpose: $message lists all its GERAN codecs too
    covers: 5.2.1.11/geran-codecs-listed
    applies: iu and a-gb and release >= 5 and gsm-codecs != absent
    handlers: *goes-on
    preamble:
      - use: $reach
    steps:
      - { expect: $message, with: { supported-codecs: { systems: { superset: [{ system: gsm, bitmap: $pics.gsm-codecs }] } } } }

  - id: geran-listed-in-iu
    purpose: In Iu mode too, $message lists all its GERAN codecs
    covers: 5.2.1.11/geran-codecs-listed
    applies: iu and a-gb and release >= 5 and gsm-codecs != absent
    handlers: *goes-on
    preamble:
      - cell: { mode: iu }
      - use: $reach
    steps:
      - expect: $message
        with: { supported-codecs: { systems: { superset: [{ system: gsm, bitmap: $pics.gsm-codecs }] } } }

  - id: geran-in-bearer
    purpose: The bearer capability of $message has speech version $version, which the MS has declared, beside full rate 1
    covers: 5.2.1.11/geran-codecs-in-bearer
    # In Release 99 the MS may confirm a recall with the speech versions of the setup container.
    applies: [a-gb, $reach != about-to-confirm-recall or release >= 4]
    table: &versions
      - { id: fr2, version: fr2, applies: enhanced-full-rate }
      - { id: fr3, version: fr3, applies: full-rate-amr }
      - { id: hr1, version: hr1, applies: half-rate }
      - { id: hr3, version: hr3, applies: half-rate-amr }
    handlers: *goes-on
    preamble:
      - use: $reach
    steps: &names-version
      # Up to Release 6 an EMERGENCY SETUP needs no bearer capability (9.3.8.1).
      - if: $reach != about-to-set-up-emergency or version >= 7.15.0
        then:
          - { expect: $message, with: { bearer-capability: &declared { speech-versions: { superset: [fr1, $version] } } } }
        else:
          - { expect: $message, with: { bearer-capability: { optional: *declared } } }

  - id: geran-in-bearer-in-iu
    purpose: In Iu mode too, the bearer capability of $message has speech version $version beside full rate 1
    covers: 5.2.1.11/geran-codecs-in-bearer
    applies: iu and a-gb and release >= 5
    table: *versions
    handlers: *goes-on
    preamble:
      - cell: { mode: iu }
      - use: $reach
    steps: *names-version
