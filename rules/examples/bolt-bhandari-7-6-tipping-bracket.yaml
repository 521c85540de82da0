format: 1
document: {title: Bolts of a bracket}
x-example:
  source: Bhandari, Example 7.6
  provenance: published
  tolerance: 0.1 %
  note: The book allows 35 MPa.
  expect:
    part.F_t: 11270 N
    part.F_s: 6250 N
    part.A_req: 401.45 mm²
elements:
  part:
    type: bracket_bolts
    thread: auto
    grade: {name: Mild steel, yield_strength: 350 MPa}
    distances: [550 mm, 550 mm, 50 mm, 50 mm]
    lever_arm: 500 mm
    load: {max: 25 kN, min: 25 kN}
    criterion: principal stress
    require: {yield_safety: 10}
