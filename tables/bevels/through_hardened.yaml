title: Through-hardened steel for bevel gears
source: agma2003
provenance: single source
range: grades 1 and 2, 180 to 400 HB
note: >-
  Straight lines over the Brinell hardness, as Mott reproduces them.
columns:
  grade: {title: "Grade", unit: "1"}
  H_from: {title: "From", unit: "HB"}
  H_to: {title: "To", unit: "HB"}
  k_t: {title: "Bending, for each HB", unit: "psi"}
  s_t0: {title: "Bending, constant", unit: "psi"}
  k_c: {title: "Contact, for each HB", unit: "psi"}
  s_c0: {title: "Contact, constant", unit: "psi"}
rows: |
  grade, H_from, H_to, k_t, s_t0, k_c, s_c0
  1, 180, 400, 44, 2100, 341, 23620
  2, 180, 400, 48, 5980, 363.6, 29560
