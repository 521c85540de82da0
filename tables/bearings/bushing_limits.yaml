title: Limits of bushing materials
source: shigley
where: Tables 12-8 and 12-11
provenance: single source
range: eleven materials under boundary lubrication
columns:
  material: {title: Material}
  P_lim: {title: Limit of pressure, unit: psi}
  theta_max: {title: Limit of temperature, unit: °F}
  V_lim: {title: Limit of sliding speed, unit: ft/min}
  PV_lim: {title: Limit of pressure times speed, unit: psi·ft/min}
rows: |
  material, P_lim, theta_max, V_lim, PV_lim
  Oiles 500, 3560, 300, 100, 46700
  cast bronze, 4500, 325, 1500, 50000
  porous bronze, 4500, 150, 1500, 50000
  porous iron, 8000, 150, 800, 50000
  phenolic, 6000, 200, 2500, 15000
  nylon, 1000, 200, 1000, 3000
  PTFE, 500, 500, 100, 1000
  reinforced PTFE, 2500, 500, 1000, 10000
  PTFE fabric, 60000, 500, 50, 25000
  acetal, 1000, 180, 1000, 3000
  carbon-graphite, 600, 750, 2500, 15000
