title: Choice of a narrow section
source: mott
where: Figure 7-13
provenance: single source
range: 100 to 3450 rpm
note: >-
  Read from a chart, to about 5 %.
columns:
  section: {title: "Section"}
  n: {title: "Speed of the faster shaft", unit: "rpm"}
  P: {title: "Largest design power", unit: "hp"}
rows: |
  section, n, P
  3V, 100, 6
  3V, 200, 11
  3V, 400, 16
  3V, 500, 20
  3V, 700, 29
  3V, 1000, 40
  3V, 1160, 46
  3V, 1550, 61
  3V, 1750, 69
  3V, 3450, 130
  5V, 100, 40
  5V, 200, 74
  5V, 400, 104
  5V, 500, 135
  5V, 700, 190
  5V, 1000, 266
  5V, 1160, 302
  5V, 1550, 400
  5V, 1750, 700
  5V, 3450, 700
