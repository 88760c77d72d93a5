# A detach that the MS asks for.
# The wording is the project's own, and model-labelled.
version: 1
role: network

requirements:
  4.7.4/marked-inactive:
    strength: shall
    sources: [19.5.0 4.7.4.0 8, 19.5.0 4.7.4.1.2 2, 19.5.0 4.7.4.1.3 6, 19.5.0 4.7.4.1.2 1]
    text: The MS becomes inactive for exactly the services that it detached from.
  4.7.4/network-contexts-local:
    strength: shall
    sources: [19.5.0 4.7.4.0 12-13, 19.5.0 4.7.4.1.2 1]
    text: PDP contexts end with no SM signalling towards the MS.
  4.7.4.1.2/accept-sent:
    strength: shall
    sources: [19.5.0 4.7.4.1.2 1]
    text: A detach is answered with DETACH ACCEPT, unless the MS is switching off.
  4.7.4.1.2/connection-released:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.4.1.2 3, 19.5.0 4.7.4.1.3 4]
    text: After a detach at switch-off the network releases the connection.
