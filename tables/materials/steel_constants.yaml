title: Elastic constants and density of steel
source: mechanics
provenance: unconfirmed
range: carbon and alloy steels at room temperature
note: The customary design values. Those for SAE steels are Mott's 30 Mpsi and 0.283 lb/in³.
columns:
  family: {title: Steels}
  elastic_modulus: {title: Modulus of elasticity, unit: GPa, symbol: E}
  poisson_ratio: {title: Poisson's ratio, unit: "1", symbol: nu}
  density: {title: Density, unit: kg/m³, symbol: rho}
rows: |
  family, elastic_modulus, poisson_ratio, density
  EN, 210, 0.3, 7850
  SAE, 207, 0.3, 7830
