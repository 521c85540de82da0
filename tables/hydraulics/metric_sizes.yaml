title: Metric bores and rods
source: iso3320
provenance: unconfirmed
range: bores of 25 mm to 320 mm
columns:
  part: {title: Part}
  d: {title: Diameter, unit: mm}
rows: |
  part, d
  bore, 25
  bore, 32
  bore, 40
  bore, 50
  bore, 63
  bore, 80
  bore, 100
  bore, 125
  bore, 160
  bore, 200
  bore, 250
  bore, 320
  rod, 12
  rod, 14
  rod, 16
  rod, 18
  rod, 20
  rod, 22
  rod, 25
  rod, 28
  rod, 32
  rod, 36
  rod, 40
  rod, 45
  rod, 50
  rod, 56
  rod, 63
  rod, 70
  rod, 80
  rod, 90
  rod, 100
  rod, 110
  rod, 125
  rod, 140
  rod, 160
  rod, 180
  rod, 200
  rod, 220
