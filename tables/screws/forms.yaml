title: Forms of power screw threads
source: mott
provenance: cross-checked
range: three forms
columns:
  form: {title: Form}
  phi: {title: Half the angle between the flanks, unit: deg}
rows: |
  form, phi
  square, 0
  Acme, 14.5
  trapezoidal, 15
