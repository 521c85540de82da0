format: 1
document: {title: Reactions of a countershaft}
x-example:
  source: Shigley, 9th edition, Example 7-2, page 375
  provenance: published
  tolerance: 0.5 %
  expect: {shaft.b0.reaction_y: 356.7 lbf, shaft.b0.reaction_z: 115.0 lbf, shaft.b1.reaction_y: 725.3 lbf, shaft.b1.reaction_z: 1776
      lbf, shaft.max_bending_moment: 4316 lbf*in}
elements:
  shaft:
    type: shaft
    speed: 100 rpm
    material: {name: Steel, kind: steel, tensile_strength: 700 MPa, yield_strength: 490 MPa}
    sections:
    - {length: 254 mm, diameter: 42 mm, bore: 0 mm, fillet: 1 mm}
    self_weight: false
    shear_deformation: false
  b0: {type: rolling_bearing, shaft: shaft, at: 0 mm, designation: '6208', locating: true}
  b1: {type: rolling_bearing, shaft: shaft, at: 254 mm, designation: '6208', locating: false}
  f0: {type: force, shaft: shaft, at: 50.8 mm, fy: -197 lbf, fz: 540 lbf}
  f1: {type: force, shaft: shaft, at: 196.85 mm, fy: -885 lbf, fz: -2431 lbf}
