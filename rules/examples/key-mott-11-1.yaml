format: 1
document: {title: Length of a square key, units: US}
x-example:
  source: Mott, 6th edition, Example Problem 11-1
  provenance: published
  tolerance: 0.2 %
  expect:
    key.width: 0.5 in
    key.height: 0.5 in
    key.least_length: 0.659 in
    key.across_shaft: 1.718 in
    key.across_hub: 2.223 in
elements:
  key:
    type: key
    method: mott
    series: inch
    form: B
    seating: normal
    length: 1.5 in
    shaft_diameter: 2.00 in
    torque: 2965 lbf*in
    material: SAE 1018
    shaft_material: SAE 1040 cold-drawn
    hub_material: SAE 8650 OQT 1000
