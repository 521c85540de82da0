title: Lewis form factor
source: shigley
where: Table 14-2
provenance: cross-checked
range: full-depth teeth of 20°, from 12 teeth to a rack
note: The last row is the rack.
columns:
  z: {title: Teeth, unit: "1"}
  Y: {title: Lewis form factor, unit: "1"}
rows: |
  z, Y
  12, 0.245
  14, 0.277
  16, 0.296
  17, 0.303
  18, 0.309
  20, 0.322
  22, 0.331
  26, 0.346
  30, 0.359
  38, 0.384
  50, 0.409
  60, 0.422
  75, 0.435
  100, 0.447
  150, 0.460
  300, 0.472
  100000, 0.485
