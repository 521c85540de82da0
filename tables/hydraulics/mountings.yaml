title: Stroke factors of cylinders
source: parker
provenance: single source
range: six mountings
columns:
  mounting: {title: Mounting}
  case: {title: Case}
  rod_end: {title: Rod end}
  k: {title: Stroke factor, unit: "1"}
rows: |
  mounting, case, rod_end, k
  rigid fixed, I, fixed and rigidly guided, 0.5
  rigid pivoted, II, pivoted and rigidly guided, 0.7
  rigid unguided, III, supported but not rigidly guided, 2.0
  head trunnion, IV, pivoted and rigidly guided, 1.0
  intermediate trunnion, V, pivoted and rigidly guided, 1.5
  cap trunnion, VI, pivoted and rigidly guided, 2.0
  cap clevis, VI, pivoted and rigidly guided, 2.0
