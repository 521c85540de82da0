format: 1
document: {title: Pair of tapered roller bearings}
x-example:
  source: Shigley, 10th edition, Examples 11-8 and 11-10
  provenance: published
  tolerance: 0.6 %
  note: The first bearing is 0.8 % short of its own share, though the pair reaches 99 %.
  expect:
    a.F_e: 4938 N
    a.x_D: 2.67
    a.required_rating: 12195 N
    a.reliability_reached: {value: 0.994791, tolerance: 0.00003}
    a.checks.life: fail
    b.induced_thrust: 747 N
    b.F_e: 2654 N
    b.checks.life: pass
duty: {life: 5000 h, reliability: 99 %}
elements:
  a: &bearing
    type: rolling_bearing
    method: shigley
    designation: 15100/15245
    bearings_in_set: 2
    speed: 800 rpm
    paired_with: b
    radial_load: 2170 N
    external_thrust: 1690 N
  b: {<<: *bearing, paired_with: a, radial_load: 2654 N, external_thrust: 0 N}
