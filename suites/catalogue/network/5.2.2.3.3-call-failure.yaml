# The called MS stops answering, and a timer of the network ends the call.
# The wording is the project's own, and model-labelled.
version: 1
role: network

requirements:
  5.2.2.3.3/msc-t303-called:
    strength: shall
    sources: [19.5.0 5.2.2.1 2, 19.5.0 5.2.2.3.3 2, 19.5.0 11.3 27]
    text: When T303 runs out, the called MS is cleared with cause 102.
  5.2.2.3.3/msc-t303-caller:
    strength: shall
    sources: [19.5.0 5.2.2.3.3 2, 19.5.0 5.2.1.7 1]
    text: The caller is then cleared with cause 18.
  5.2.2.3.3/msc-t310-called:
    strength: shall
    sources: [19.5.0 5.2.2.3.2 1, 19.5.0 5.2.2.3.3 3, 19.5.0 5.2.2.3.3 5, 19.5.0 11.3 31]
    text: When T310 runs out, the called MS is cleared with cause 102.
  5.2.2.3.3/msc-t310-caller:
    strength: shall
    sources: [19.5.0 5.2.2.3.3 3-4]
    text: The caller is then cleared with cause 18.
  5.2.2.3.3/msc-t301-called:
    strength: shall
    sources: [19.5.0 5.2.2.3.2 10, 19.5.0 5.2.2.3.3 6, 19.5.0 11.3 25-26]
    text: When T301 runs out, the called MS is cleared with cause 102 or 31.
  5.2.2.3.3/msc-t301-caller:
    strength: shall
    sources: [19.5.0 5.2.2.3.3 6]
    text: The caller is then cleared with cause 19.
