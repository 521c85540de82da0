title: End conditions of screws
source: mott
provenance: single source
range: four pairs of ends
note: The length factors are the theoretical ones, so an end counts as fixed only if it cannot tilt at all.
columns:
  ends: {title: Ends}
  K: {title: Length factor, unit: "1"}
  K_s: {title: End factor for whirling, unit: "1"}
rows: |
  ends, K, K_s
  fixed-free, 2, 0.32
  pinned-pinned, 1, 1
  fixed-pinned, 0.707, 1.55
  fixed-fixed, 0.5, 2.24
