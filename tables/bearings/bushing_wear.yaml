title: Wear factors of bushing materials
source: shigley
where: Table 12-9
provenance: single source
range: twelve materials under boundary lubrication
note: Data of Oiles America.
columns:
  material: {title: Material}
  K: {title: Wear factor, unit: in³·min/(lbf·ft·h)}
  PV_lim: {title: Limit of pressure times speed, unit: psi·ft/min}
rows: |
  material, K, PV_lim
  Oiles 800, 3e-10, 18000
  Oiles 500, 0.6e-10, 46700
  polyacetal copolymer, 50e-10, 5000
  polyacetal homopolymer, 60e-10, 3000
  nylon 66, 200e-10, 2000
  nylon 66 with PTFE, 13e-10, 7000
  nylon 66 with PTFE and glass, 16e-10, 10000
  nylon 66 with MoS2, 200e-10, 2000
  nylon 6, 200e-10, 2000
  polycarbonate with PTFE, 75e-10, 7000
  sintered bronze, 102e-10, 8500
  phenol with glass, 8e-10, 11500
