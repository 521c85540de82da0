title: NEMA starters for three-phase motors
source: parker
where: page c-5
provenance: single source
range: up to 200 hp
columns:
  supply: {title: Supply}
  P_to: {title: Motor up to, unit: hp, symbol: P_mot}
  size: {title: Size}
rows: |
  supply, P_to, size
  220 V, 1.5, 00
  220 V, 3, 0
  220 V, 7.5, 1
  220 V, 15, 2
  220 V, 30, 3
  220 V, 50, 4
  220 V, 100, 5
  220 V, 200, 6
  440 V, 2, 00
  440 V, 5, 0
  440 V, 10, 1
  440 V, 25, 2
  440 V, 50, 3
  440 V, 100, 4
  440 V, 200, 5
