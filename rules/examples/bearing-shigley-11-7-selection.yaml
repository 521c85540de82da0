format: 1
document: {title: Choice of an angular-contact bearing}
x-example:
  source: Shigley, 11th edition, Example 11-7
  provenance: published
  tolerance: 0.5 %
  note: The first pick, of 60 mm, fails once Y is read for that bearing.
  expect:
    first_guess.F_e: 821 lbf
    first_guess.required_rating: 53.1 kN
    first_pick.checks.life: fail
    chosen.x_D: 393
    chosen.Y_e: 1.90
    chosen.required_rating: 59.1 kN
    chosen.bore: 65 mm
elements:
  chosen: &bearing
    type: rolling_bearing
    method: shigley
    kind: angular contact
    designation: auto
    radial_load: 464.4 lbf
    axial_load: 344 lbf
    speed: 655.4 rpm
    life: 10000 h
    reliability: 99 %
    load_factor: 1.2
  first_pick: {<<: *bearing, designation: 7212}
  first_guess:
    <<: *bearing
    designation: 7212
    overrides:
      Y_e: {value: 1.63, reason: The book's first guess}
