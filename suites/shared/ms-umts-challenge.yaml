# The UMTS challenge, which is the same in MM and GMM but for the names of its messages and the A&C reference number.
version: 1
role: ms

reusable:
  umts-challenge:
    about: Sends a genuine challenge with this key sequence number, and leaves its answer in $aka.
    params: { request: required, rand: required, sqn: required, reference: {}, cksn: 1 }
    steps:
      - milenage: { rand: $rand, sqn: $sqn }
      - { send: $request, with: [{ cksn: $cksn, rand: $rand, autn: $aka.autn }, $reference] }

  umts-challenge-answered:
    about: Checks the RES to a fresh challenge, catching up with the sequence number of the USIM if need be.
    params: { request: required, response: required, failure: required, reference: {}, cksn: 1 }
    steps:
      - use: umts-challenge
        with: { request: $request, reference: $reference, cksn: $cksn, rand: 00112233445566778899aabbccddeeff, sqn: $pixit.sqn }
      - alt:
          - &response
            expect: $response
            with: [{ res: $aka.res, res-extension: $aka.res-extension }, $reference]
          - expect: $failure
            with: { cause: synch-failure, auts: any }
            capture: { usim-auts: auts }
            then:
              - milenage: { rand: 00112233445566778899aabbccddeeff, auts: $usim-auts }
              - use: umts-challenge
                with: { request: $request, reference: $reference, cksn: $cksn, rand: ffeeddccbbaa99887766554433221100, sqn: $aka.next-sqn }
              - *response
          - expect: $failure
            with: { cause: mac-failure }
            then:
              - inconc: the USIM refused the challenge; check k and opc in the PIXIT
