title: Recommended lives of bearings
source: shigley
where: Table 11-4
provenance: single source
range: eight classes of machinery
note: The names are shortened. The upper end of the range is required unless the project gives a life.
columns:
  application: {title: Application}
  low: {title: Shortest recommended life, unit: h, symbol: L_low}
  high: {title: Longest recommended life, unit: h, symbol: L_high}
rows: |
  application, low, high
  infrequent use, 0, 500
  aircraft engine, 500, 2000
  intermittent, 4000, 8000
  intermittent and reliable, 8000, 14000
  8 h partly used, 14000, 20000
  8 h fully used, 20000, 30000
  24 h, 50000, 60000
  24 h and reliable, 100000, 200000
