title: Single-row angular-contact ball bearings of the 02 series
source: shigley
where: Table 11-2
provenance: single source
range: bores of 10 to 95 mm
note: The source lists these by bore. The designations are those of the same boundary dimensions. It gives no contact angle; the ratings are taken as those of 40°.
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
  7200, 10, 30, 9, 4.94, 2.12, 0.6, 12.5
  7201, 12, 32, 10, 7.02, 3.05, 0.6, 14.5
  7202, 15, 35, 11, 8.06, 3.65, 0.6, 17.5
  7203, 17, 40, 12, 9.95, 4.75, 0.6, 19.5
  7204, 20, 47, 14, 13.3, 6.55, 1, 25
  7205, 25, 52, 15, 14.8, 7.65, 1, 30
  7206, 30, 62, 16, 20.3, 11, 1, 35
  7207, 35, 72, 17, 27, 15, 1, 41
  7208, 40, 80, 18, 31.9, 18.6, 1, 46
  7209, 45, 85, 19, 35.8, 21.2, 1, 52
  7210, 50, 90, 20, 37.7, 22.8, 1, 56
  7211, 55, 100, 21, 46.2, 28.5, 1.5, 63
  7212, 60, 110, 22, 55.9, 35.5, 1.5, 70
  7213, 65, 120, 23, 63.7, 41.5, 1.5, 74
  7214, 70, 125, 24, 68.9, 45.5, 1.5, 79
  7215, 75, 130, 25, 71.5, 49, 1.5, 86
  7216, 80, 140, 26, 80.6, 55, 2, 93
  7217, 85, 150, 28, 90.4, 63, 2, 99
  7218, 90, 160, 30, 106, 73.5, 2, 104
  7219, 95, 170, 32, 121, 85, 2, 110
