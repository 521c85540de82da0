title: Support factor for flank pressure
source: din6892
provenance: single source
range: steel and cast iron
columns:
  part: {title: Part}
  kind: {title: Material}
  f_s: {title: Support factor, unit: "1"}
rows: |
  part, kind, f_s
  key, steel, 1.0
  shaft, steel, 1.2
  shaft, cast steel, 1.2
  shaft, nodular iron, 1.2
  shaft, grey iron, 1.0
  hub, steel, 1.5
  hub, cast steel, 1.5
  hub, nodular iron, 1.5
  hub, grey iron, 2.0
