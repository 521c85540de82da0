title: Through-hardened gear steel
source: mott
provenance: cross-checked
range: grades 1 and 2, 180 to 400 HB
note: Each is a straight line over the Brinell hardness, for 10⁷ cycles and a reliability of 99 %.
columns:
  grade: {title: Grade, unit: "1"}
  H_from: {title: From, unit: HB}
  H_to: {title: To, unit: HB}
  k_t: {title: "Bending, for each HB", unit: psi}
  s_t0: {title: "Bending, constant", unit: psi}
  k_c: {title: "Contact, for each HB", unit: psi}
  s_c0: {title: "Contact, constant", unit: psi}
rows: |
  grade, H_from, H_to, k_t, s_t0, k_c, s_c0
  1, 180, 400, 77.3, 12800, 322, 29100
  2, 180, 400, 102, 16400, 349, 34300
