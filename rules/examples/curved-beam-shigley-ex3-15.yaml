format: 1
document:
  title: A hook of rectangular section
x-example:
  source: Shigley, 9th edition, Example 3-15
  provenance: published
  tolerance: 0.5 %
  expect:
    hook.r_n: 3.641 in
    hook.inner_stress: 16.9 kpsi
    hook.outer_stress: -5.63 kpsi
elements:
  hook:
    type: curved_beam
    inner_radius: 2 in
    section: [{shape: rectangle, depth: 4 in, width: 0.75 in}]
    force: 5000 lbf
    material: SAE 1040 hot-rolled
