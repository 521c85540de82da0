title: Fits of a keyseat's width
source: din6885
provenance: single source
range: metric parallel keys
columns:
  seating: {title: Fit}
  shaft: {title: Shaft}
  hub: {title: Hub}
rows: |
  seating, shaft, hub
  free, H9, D10
  normal, N9, JS9
  close, P9, P9
