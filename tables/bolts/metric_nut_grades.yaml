title: Property classes of metric nuts
source: iso898_2
provenance: unconfirmed
range: regular nuts of classes 4 to 12
note: A nut suits bolts whose class begins with its own number or a lower one. The stress is their tensile strength.
columns:
  nut: {title: Nut}
  S_nut: {title: Strongest bolt that the nut suits, unit: MPa}
rows: |
  nut, S_nut
  4, 420
  5, 520
  6, 600
  8, 830
  9, 900
  10, 1040
  12, 1220
