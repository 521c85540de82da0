title: Inch hexagon nuts, regular
source: shigley
where: Table A-31
provenance: unconfirmed
range: 1/4 in to 1 1/2 in
columns:
  d: {title: Nominal diameter, unit: in}
  H: {title: Height of the nut, unit: in}
rows: |
  d, H
  0.25, 0.21875
  0.3125, 0.265625
  0.375, 0.328125
  0.4375, 0.375
  0.5, 0.4375
  0.5625, 0.484375
  0.625, 0.546875
  0.75, 0.640625
  0.875, 0.75
  1, 0.859375
  1.125, 0.96875
  1.25, 1.0625
  1.375, 1.171875
  1.5, 1.28125
