title: EN steels at the reference size
source: din743
where: part 3
provenance: cross-checked
range: the listed steels, case-hardening steels by their core
note: Listed where two public implementations of the standard agree.
columns:
  name: {title: Steel}
  group: {title: Group}
  S_ut: {title: Tensile strength at the reference size, unit: MPa, symbol: S_ut0}
  S_y: {title: Yield strength at the reference size, unit: MPa, symbol: S_y0}
rows: |
  name, group, S_ut, S_y
  S235, structural, 360, 235
  S275, structural, 410, 275
  S355, structural, 470, 355
  E295, structural, 470, 295
  E335, structural, 570, 335
  E360, structural, 670, 360
  S275N, structural, 370, 275
  S355N, structural, 470, 355
  S420N, structural, 520, 420
  C25, quenched and tempered, 550, 370
  C30, quenched and tempered, 600, 400
  C35, quenched and tempered, 630, 430
  C40, quenched and tempered, 650, 460
  C45, quenched and tempered, 700, 490
  C50, quenched and tempered, 750, 520
  C60, quenched and tempered, 850, 580
  41Cr4, quenched and tempered, 1000, 800
  34CrMo4, quenched and tempered, 1000, 800
  42CrMo4, quenched and tempered, 1100, 900
  50CrMo4, quenched and tempered, 1100, 900
  36CrNiMo4, quenched and tempered, 1100, 900
  34CrNiMo6, quenched and tempered, 1200, 1000
  C10E, case-hardening, 500, 310
  17Cr3, case-hardening, 800, 545
  16MnCr5, case-hardening, 1000, 695
  20MnCr5, case-hardening, 1200, 850
  18CrNiMo7-6, Cr-Ni-Mo case-hardening, 1200, 850
  31CrMoV9, nitriding, 1000, 800
