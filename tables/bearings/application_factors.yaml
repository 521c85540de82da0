title: Load-application factors
source: shigley
where: Table 11-5
provenance: single source
range: gearing, and machinery with up to moderate impact
note: The upper end of the range is taken.
columns:
  machinery: {title: Machinery}
  low: {title: Least load factor, unit: "1", symbol: f_d_low}
  high: {title: Greatest load factor, unit: "1", symbol: f_d_high}
rows: |
  machinery, low, high
  precision gearing, 1.0, 1.1
  commercial gearing, 1.1, 1.3
  poor seals, 1.2, 1.2
  no impact, 1.0, 1.2
  light impact, 1.2, 1.5
  moderate impact, 1.5, 3.0
