title: Slope and deflection at gears
source: shigley
provenance: single source
range: uncrowned teeth, diametral pitch up to 50
note: The source lists pitches below 10, 11 to 19 and 20 to 50; its gaps take the stricter value. It is for spur gears, and is applied to all.
columns:
  P_from: {title: Pitch from, unit: 1/in, symbol: P_d}
  P_over: {title: Pitch over, unit: 1/in, symbol: P_d}
  P_below: {title: Pitch below, unit: 1/in, symbol: P_d}
  P_to: {title: Pitch up to, unit: 1/in, symbol: P_d}
  u_lim: {title: Allowed deflection, unit: in}
  phi_lim: {title: Allowed slope, unit: mrad}
rows: |
  P_from, P_over, P_below, P_to, u_lim, phi_lim
  , , 10, , 0.010, 0.5
  10, , , 19, 0.005, 0.5
  , 19, , 50, 0.003, 0.5
