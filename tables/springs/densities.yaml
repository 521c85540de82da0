title: Density of spring wire
source: shigley
provenance: unconfirmed
range: steel and phosphor bronze
columns:
  kind: {title: Kind}
  rho: {title: Density, unit: lb/in³}
rows: |
  kind, rho
  steel, 0.284
  stainless, 0.284
  bronze, 0.320
