title: Reliability factor of gears
source: mott
provenance: single source
range: 90 % to 99.99 %
columns:
  R: {title: Reliability, unit: "%"}
  K_R: {title: Reliability factor, unit: "1"}
rows: |
  R, K_R
  90, 0.85
  99, 1.00
  99.9, 1.25
  99.99, 1.50
