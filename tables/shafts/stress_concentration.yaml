title: Stress concentration in a round bar
source: peterson
provenance: single source
range: r/d up to 0.3, and the listed bands
note: Fits to Peterson's charts, on the smaller diameter, with h = t/r and ξ = 2t/D. They differ from the printed charts by a few per cent.
columns:
  notch: {title: Notch}
  load: {title: Load}
  h_from: {title: From, unit: "1", symbol: h}
  h_to: {title: To, unit: "1", symbol: h}
  ratio_to: {title: Up to, unit: "1", symbol: D/d}
  a_1: {title: "", unit: "1"}
  b_1: {title: "", unit: "1"}
  c_1: {title: "", unit: "1"}
  a_2: {title: "", unit: "1"}
  b_2: {title: "", unit: "1"}
  c_2: {title: "", unit: "1"}
  a_3: {title: "", unit: "1"}
  b_3: {title: "", unit: "1"}
  c_3: {title: "", unit: "1"}
  a_4: {title: "", unit: "1"}
  b_4: {title: "", unit: "1"}
  c_4: {title: "", unit: "1"}
rows: |
  notch, load, h_from, h_to, ratio_to, a_1, b_1, c_1, a_2, b_2, c_2, a_3, b_3, c_3, a_4, b_4, c_4
  shoulder, axial, 0.1, 2, 3, 0.926, 1.157, -0.099, 0.012, -3.036, 0.961, -0.302, 3.977, -1.744, 0.365, -2.098, 0.878
  shoulder, axial, 2, 20, 3, 1.200, 0.860, -0.022, -1.805, -0.346, -0.038, 2.198, -0.486, 0.165, -0.593, -0.028, -0.106
  shoulder, bending, 0.1, 2, 3, 0.947, 1.206, -0.131, 0.022, -3.405, 0.915, 0.869, 1.777, -0.555, -0.810, 0.422, -0.260
  shoulder, bending, 2, 20, 3, 1.232, 0.832, -0.008, -3.813, 0.968, -0.260, 7.423, -4.868, 0.869, -3.839, 3.070, -0.600
  shoulder, torsion, 0.25, 4, 2.5, 0.905, 0.783, -0.075, -0.437, -1.969, 0.553, 1.557, 1.073, -0.578, -1.061, 0.171, 0.086
  groove, axial, 0.25, 2, 2, 0.455, 3.354, -0.769, 3.129, -15.955, 7.404, -6.909, 29.286, -16.104, 4.325, -16.685, 9.469
  groove, axial, 2, 50, 2, 0.935, 1.922, 0.004, 0.537, -3.708, 0.040, -2.538, 3.438, -0.012, 2.066, -1.652, -0.031
  groove, bending, 0.25, 2, 2, 0.594, 2.958, -0.520, 0.422, -10.545, 2.692, 0.501, 14.375, -4.486, -0.613, -6.573, 2.177
  groove, bending, 2, 50, 2, 0.965, 1.926, 0, -2.773, -4.414, -0.017, 4.785, 4.681, 0.096, -1.995, -2.241, -0.074
  groove, torsion, 0.25, 2, 2, 0.966, 1.056, -0.022, -0.192, -4.037, 0.674, 0.808, 5.321, -1.231, -0.567, -2.364, 0.566
  groove, torsion, 2, 50, 2, 1.089, 0.924, 0.018, -1.504, -2.141, -0.047, 2.486, 2.289, 0.091, -1.056, -1.104, -0.059
