version: 1
left-out:
  - kind: needs-feature
    reason: The ban of cause 14, its counter and T3245 are checked. That an MS in mode C then selects a PLMN and not a cell needs several cells to choose from.
    sources: [19.5.0 4.7.3.1.4 48, 19.5.0 4.7.5.1.4 69]
