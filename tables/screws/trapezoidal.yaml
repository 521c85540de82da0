title: Sizes of metric trapezoidal threads
source: mott
where: Table 17-1M
provenance: single source
range: 8 to 125 mm
note: The other diameters are computed, because the table misprints those of Tr32×6 and Tr125×14.
columns:
  d: {title: Major diameter, unit: mm}
  p: {title: Pitch, unit: mm}
rows: |
  d, p
  8, 1.5
  10, 2
  12, 3
  14, 3
  16, 3
  20, 4
  22, 5
  24, 5
  28, 5
  30, 6
  32, 6
  36, 6
  40, 7
  46, 8
  50, 8
  55, 9
  60, 9
  70, 10
  80, 10
  90, 12
  100, 12
  120, 14
  125, 14
