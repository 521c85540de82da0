title: Allowable stress numbers of surface-hardened gear steel
source: agma2001
provenance: unconfirmed
range: flame- or induction-hardened from 50 HRC in grades 1 and 2; case-hardened from 55 HRC in grades 1 to 3
note: >-
  For 10⁷ cycles and a reliability of 99 %. Grade 1 is as in Mott's Table 9-9. The higher grades' bending numbers,
  those for soft roots and the least hardness of a case are recalled, and not confirmed.
columns:
  steel: {title: Steel}
  grade: {title: Grade, unit: "1"}
  H_from: {title: From, unit: HRC}
  H_below: {title: Below, unit: HRC}
  s_at: {title: Allowable bending stress number, unit: ksi}
  s_soft: {title: Allowable for a root left soft, unit: ksi}
  s_ac: {title: Allowable contact stress number, unit: ksi}
rows: |
  steel, grade, H_from, H_below, s_at, s_soft, s_ac
  flame or induction, 1, 50, 54, 45, 22, 170
  flame or induction, 1, 54, 66, 45, 22, 175
  flame or induction, 2, 50, 54, 55, 22, 190
  flame or induction, 2, 54, 66, 55, 22, 195
  case-hardened, 1, 55, 66, 55, , 180
  case-hardened, 2, 55, 66, 65, , 225
  case-hardened, 3, 55, 66, 75, , 275
