title: Technological size factor
source: din743
where: part 2
provenance: cross-checked
range: blanks up to 500 mm
note: The factor is 1 up to the first diameter and constant beyond the second. Edition of 2012.
columns:
  group: {title: Group}
  strength: {title: Strength}
  d_to: {title: Blank up to, unit: mm, symbol: d_eff}
  k: {title: Slope, unit: "1"}
  d_0: {title: Falls from, unit: mm}
  d_1: {title: Falls until, unit: mm}
rows: |
  group, strength, d_to, k, d_0, d_1
  structural, tensile, 500, 0.23, 100, 300
  structural, yield, 500, 0.26, 32, 300
  nitriding, tensile, 500, 0.23, 100, 300
  nitriding, yield, 500, 0.23, 100, 300
  quenched and tempered, tensile, 500, 0.26, 16, 300
  quenched and tempered, yield, 500, 0.34, 16, 300
  Cr-Ni-Mo case-hardening, tensile, 500, 0.26, 16, 300
  Cr-Ni-Mo case-hardening, yield, 500, 0.26, 16, 300
  case-hardening, tensile, 500, 0.41, 16, 150
  case-hardening, yield, 500, 0.41, 16, 150
