title: SAE steels for keys
source: mott
where: Table 11-4
provenance: single source
range: bar stock for keys
note: Typical values, not guaranteed minima. The source states neither the condition nor a dependence on size.
columns:
  name: {title: Steel}
  S_ut: {title: Tensile strength, unit: ksi}
  S_y: {title: Yield strength, unit: ksi}
rows: |
  name, S_ut, S_y
  SAE 1018, 64, 54
  SAE 1035, 72, 39.5
  SAE 1045, 91, 77
  SAE 1095, 140, 83
  SAE 4140, 102, 90
  SAE 8630, 100, 95
