title: Zimmerli's endurance strengths
source: shigley
provenance: single source
range: spring steel under 10 mm, infinite life
columns:
  kind: {title: Kind}
  surface: {title: Surface}
  d_below: {title: Wire below, unit: mm, symbol: d}
  S_sa: {title: Endurable amplitude, unit: ksi}
  S_sm: {title: Mean stress of that amplitude, unit: ksi}
rows: |
  kind, surface, d_below, S_sa, S_sm
  steel, unpeened, 10, 35, 55
  steel, peened, 10, 57.5, 77.5
