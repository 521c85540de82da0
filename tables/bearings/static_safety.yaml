title: Least static safety of rolling bearings
source: skf
provenance: single source
range: ball and roller bearings
note: Guideline values, read in a distributor's copy. Moderate and heavy shock count as shock.
columns:
  running: {title: Need for quiet running}
  load: {title: Load}
  ball: {title: Least static safety, unit: "1", symbol: s_0_ball}
  roller: {title: Least static safety, unit: "1", symbol: s_0_roller}
rows: |
  running, load, ball, roller
  unimportant, normal, 0.5, 1
  normal, normal, 1, 1.5
  high, normal, 2, 3.5
  unimportant, shock, 1.5, 2.5
  normal, shock, 1.5, 3
  high, shock, 2, 4
  not rotating, normal, 0.5, 1
  not rotating, shock, 1, 2
