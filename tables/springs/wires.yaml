title: Spring wires
source: shigley
where: Tables 10-4 and 10-6
provenance: single source
range: static service at room temperature
note: Where the source gives a range, this is its lower end.
columns:
  material: {title: Wire}
  standard: {title: Standard}
  kind: {title: Kind}
  gauge: {title: Gauge}
  as_wound: {title: "Allowable share, as wound", unit: "1", symbol: c}
  set_removed: {title: "Allowable share, set removed", unit: "1", symbol: c}
  cost: {title: Relative cost of the wire, unit: "1", symbol: c_w}
rows: |
  material, standard, kind, gauge, as_wound, set_removed, cost
  music wire, ASTM A228, steel, music wire, 0.45, 0.60, 2.6
  oil-tempered, ASTM A229, steel, Washburn & Moen, 0.50, 0.65, 1.3
  hard-drawn, ASTM A227, steel, Washburn & Moen, 0.45, 0.60, 1.0
  chrome-vanadium, ASTM A232, steel, Washburn & Moen, 0.50, 0.65, 3.1
  chrome-silicon, ASTM A401, steel, Washburn & Moen, 0.50, 0.65, 4.0
  stainless 302, ASTM A313, stainless, Washburn & Moen, 0.35, 0.55, 7.6
  phosphor bronze, ASTM B159, bronze, Brown & Sharpe, 0.35, 0.55, 8.0
