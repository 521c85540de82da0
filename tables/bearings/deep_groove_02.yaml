title: Single-row deep-groove ball bearings of the 02 series
source: shigley
where: Table 11-2
provenance: single source
range: bores of 10 to 95 mm
note: The source lists these by bore, so 02-35 is the bearing of 35 mm. Its static ratings are lower than those of the series 62 in Mott.
columns:
  designation: {title: Bearing}
  d: {title: Bore, unit: mm}
  D: {title: Outside diameter, unit: mm}
  B: {title: Width, unit: mm}
  C: {title: Dynamic load rating, unit: kN}
  C_0: {title: Static load rating, unit: kN}
  r_max: {title: Greatest fillet of the shaft, unit: mm}
  d_a: {title: Least shoulder of the shaft, unit: mm}
rows: |
  designation, d, D, B, C, C_0, r_max, d_a
  02-10, 10, 30, 9, 5.07, 2.24, 0.6, 12.5
  02-12, 12, 32, 10, 6.89, 3.1, 0.6, 14.5
  02-15, 15, 35, 11, 7.8, 3.55, 0.6, 17.5
  02-17, 17, 40, 12, 9.56, 4.5, 0.6, 19.5
  02-20, 20, 47, 14, 12.7, 6.2, 1, 25
  02-25, 25, 52, 15, 14, 6.95, 1, 30
  02-30, 30, 62, 16, 19.5, 10, 1, 35
  02-35, 35, 72, 17, 25.5, 13.7, 1, 41
  02-40, 40, 80, 18, 30.7, 16.6, 1, 46
  02-45, 45, 85, 19, 33.2, 18.6, 1, 52
  02-50, 50, 90, 20, 35.1, 19.6, 1, 56
  02-55, 55, 100, 21, 43.6, 25, 1.5, 63
  02-60, 60, 110, 22, 47.5, 28, 1.5, 70
  02-65, 65, 120, 23, 55.9, 34, 1.5, 74
  02-70, 70, 125, 24, 61.8, 37.5, 1.5, 79
  02-75, 75, 130, 25, 66.3, 40.5, 1.5, 86
  02-80, 80, 140, 26, 70.2, 45, 2, 93
  02-85, 85, 150, 28, 83.2, 53, 2, 99
  02-90, 90, 160, 30, 95.6, 62, 2, 104
  02-95, 95, 170, 32, 108, 69.5, 2, 110
