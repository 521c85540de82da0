title: Materials factor of bronze worm wheels
source: agma6034
provenance: cross-checked
range: wheels of up to 25 in if sand-cast, and else 90 in
note: >-
  The factor is 1000 up to the first diameter, and c − k log d beyond it, with d in inches.
columns:
  casting: {title: "Casting"}
  d_1: {title: "First diameter", unit: "in"}
  d_2: {title: "Last diameter", unit: "in"}
  c: {title: "Constant", unit: "1"}
  k: {title: "Slope", unit: "1"}
rows: |
  casting, d_1, d_2, c, k
  sand-cast, 2.5, 25, 1189.636, 476.545
  chill-cast, 8, 90, 1411.651, 455.825
  forged, 8, 90, 1411.651, 455.825
  centrifugal, 25, 90, 1251.291, 179.75
