title: Typical viscosity of mineral oils
source: skf
provenance: unconfirmed
range: ISO VG 22 to 460
note: Recalled typical values. The data sheet of the oil is the better source.
columns:
  grade: {title: Grade}
  nu_40: {title: Viscosity at 40 °C, unit: mm²/s}
  nu_100: {title: Viscosity at 100 °C, unit: mm²/s}
rows: |
  grade, nu_40, nu_100
  VG 22, 22, 4.3
  VG 32, 32, 5.4
  VG 46, 46, 6.8
  VG 68, 68, 8.7
  VG 100, 100, 11.1
  VG 150, 150, 14.5
  VG 220, 220, 18.8
  VG 320, 320, 23.8
  VG 460, 460, 30
