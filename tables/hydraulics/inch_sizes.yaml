title: Inch bores and rods
source: parker
provenance: single source
range: bores of 1 in to 14 in
columns:
  part: {title: Part}
  d: {title: Diameter, unit: in}
rows: |
  part, d
  bore, 1
  bore, 1.5
  bore, 2
  bore, 2.5
  bore, 3.25
  bore, 4
  bore, 5
  bore, 6
  bore, 7
  bore, 8
  bore, 10
  bore, 12
  bore, 14
  rod, 0.625
  rod, 1
  rod, 1.375
  rod, 1.75
  rod, 2
  rod, 2.5
  rod, 3
  rod, 3.5
  rod, 4
  rod, 4.5
  rod, 5
  rod, 5.5
