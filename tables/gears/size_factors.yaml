title: Size factor of gear teeth
source: mott
provenance: single source
range: modules up to 20 mm, or diametral pitches from 1.25
note: The two scales are the customary counterparts, not exact conversions.
columns:
  m: {title: Module, unit: mm}
  P_d: {title: Diametral pitch, unit: 1/in}
  K_s: {title: Size factor, unit: "1"}
rows: |
  m, P_d, K_s
  5, 5, 1.00
  6, 4, 1.05
  8, 3, 1.15
  12, 2, 1.25
  20, 1.25, 1.40
