title: Stock sheaves for narrow V-belts
source: mott
where: Figures 7-14 to 7-16
provenance: single source
range: 3V, 5V and 8V
columns:
  section: {title: "Section"}
  d: {title: "Pitch diameter", unit: "in"}
rows: |
  section, d
  3V, 2.60
  3V, 2.75
  3V, 2.95
  3V, 3.10
  3V, 3.30
  3V, 3.60
  3V, 4.07
  3V, 4.45
  3V, 4.70
  3V, 4.95
  3V, 5.25
  3V, 5.55
  3V, 5.95
  3V, 6.45
  3V, 6.85
  3V, 7.95
  3V, 10.55
  3V, 13.95
  3V, 18.95
  3V, 24.95
  3V, 33.45
  5V, 7.0
  5V, 7.4
  5V, 7.9
  5V, 8.4
  5V, 8.9
  5V, 9.15
  5V, 9.65
  5V, 10.2
  5V, 10.8
  5V, 11.7
  5V, 12.4
  5V, 13.1
  5V, 13.9
  5V, 14.9
  5V, 15.9
  5V, 21.1
  5V, 27.7
  5V, 37.4
  5V, 49.9
  8V, 13.0
  8V, 13.8
  8V, 14.8
  8V, 15.8
  8V, 16.8
  8V, 17.8
  8V, 18.8
  8V, 19.8
  8V, 21.0
  8V, 22.2
  8V, 22.8
  8V, 23.8
  8V, 24.8
  8V, 29.8
  8V, 39.8
  8V, 52.8
  8V, 70.8
  8V, 94.8
