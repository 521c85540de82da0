title: Roller chains
source: mott
where: Table 7-12
provenance: single source
range: Nos. 25 to 240
note: >-
  The rating constants are recalled from ASME B29.1. They reproduce Tables 7-14 to 7-16 and catalogue cells of other
  sizes.
columns:
  chain: {title: "Chain number"}
  p: {title: "Pitch", unit: "in"}
  F_B: {title: "Average tensile strength", unit: "lbf"}
  K_p: {title: "Constant of the link plates", unit: "1"}
  K_r: {title: "Constant of the rollers", unit: "1"}
  z_max: {title: "Most teeth rated", unit: "1"}
rows: |
  chain, p, F_B, K_p, K_r, z_max
  25, 0.25, 925, 0.0044, 29, 45
  35, 0.375, 2100, 0.0044, 29, 45
  41, 0.5, 2000, 0.00242, 3.4, 45
  40, 0.5, 3700, 0.0044, 17, 45
  50, 0.625, 6100, 0.0044, 17, 45
  60, 0.75, 8500, 0.0044, 17, 45
  80, 1, 14500, 0.0044, 17, 45
  100, 1.25, 24000, 0.0044, 17, 45
  120, 1.5, 34000, 0.0044, 17, 45
  140, 1.75, 46000, 0.0044, 17, 45
  160, 2, 58000, 0.0044, 17, 45
  180, 2.25, 80000, 0.0044, 17, 45
  200, 2.5, 95000, 0.0044, 17, 26
  240, 3, 130000, 0.0044, 17, 26
