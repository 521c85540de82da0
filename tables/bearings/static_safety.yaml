title: Least static safety of rolling bearings
source: skf
provenance: single source
range: ball and roller bearings
note: Guideline values, read in a distributor's copy. Light shock is left to the peak factor.
columns:
  running: {title: Running}
  load: {title: Load}
  ball: {title: Least static safety, unit: "1", symbol: s_0_ball}
  roller: {title: Least static safety, unit: "1", symbol: s_0_roller}
rows: |
  running, load, ball, roller
  low need for quiet, no or light shock, 0.5, 1
  normal need for quiet, no or light shock, 1, 1.5
  high need for quiet, no or light shock, 2, 3.5
  low need for quiet, shock, 1.5, 2.5
  normal need for quiet, shock, 1.5, 3
  high need for quiet, shock, 2, 4
  not rotating, no or light shock, 0.5, 1
  not rotating, shock, 1, 2
