title: Speeds from which a chain needs an oil stream
source: mott
where: Tables 7-14 to 7-16
provenance: single source
range: Nos. 40, 60 and 80
columns:
  chain: {title: "Chain number"}
  z_over: {title: "Teeth over", unit: "1"}
  z_to: {title: "Teeth up to", unit: "1"}
  n_C: {title: "Oil stream from", unit: "rpm"}
rows: |
  chain, z_over, z_to, n_C
  40, 10, 13, 7000
  40, 13, 16, 6000
  40, 16, 21, 5000
  40, 21, 24, 4000
  40, 24, 26, 3500
  40, 26, 35, 1800
  40, 35, 45, 1600
  60, 10, 11, 5000
  60, 11, 13, 4500
  60, 13, 15, 4000
  60, 15, 18, 3500
  60, 18, 22, 3000
  60, 22, 24, 2500
  60, 24, 40, 1200
  60, 40, 45, 1000
  80, 10, 13, 3500
  80, 13, 16, 3000
  80, 16, 20, 2500
  80, 20, 22, 2000
  80, 22, 35, 900
  80, 35, 45, 800
