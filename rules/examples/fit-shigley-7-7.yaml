format: 1
document: {title: Limits of a loose fit}
x-example:
  source: Shigley, 10th edition, Example 7-7
  provenance: published
  tolerance: 0 %
  expect:
    fit.ES: 160 µm
    fit.EI: 0 µm
    fit.es: -120 µm
    fit.ei: -280 µm
    fit.least_clearance: 120 µm
    fit.greatest_clearance: 440 µm
elements:
  fit: {type: fit, size: 34 mm, classes: H11/c11}
