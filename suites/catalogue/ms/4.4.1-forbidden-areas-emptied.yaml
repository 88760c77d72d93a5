# The lists of forbidden location areas are emptied at power-off and when the SIM is taken out.
# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.4.1/ban-ends-at-power-off:
    strength: shall
    formerly: [4.4.4.7/ban-ends-at-power-off, 4.7.3.1.4/ban-ends-at-power-off, 4.7.3.2.4/ban-ends-at-power-off, 4.7.4.2.2/ban-ends-at-power-off, 4.7.5.1.4/ban-ends-at-power-off, 4.7.5.2.4/ban-ends-at-power-off, 4.7.13.4/ban-ends-at-power-off]
    sources: [19.5.0 4.4.1 22, 19.5.0 4.7.5 35, 19.5.0 4.7.3 35]
    text: Both lists of forbidden location areas are emptied at power-off.
  4.4.1/ban-ends-at-sim-removal:
    strength: shall
    sources: [19.5.0 4.4.1 22, 19.5.0 4.7.5 35, 19.5.0 4.7.3 35]
    text: Both lists of forbidden location areas are emptied when the SIM is taken out.
