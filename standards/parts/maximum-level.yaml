part: The maximum level beside an equivalent level. The procedure gives lmax_limit.

pieces:
  one_measurement:
    conditions:
      one_measurement:
        clause: $lmax
        label: { en: Lmax no lower than Leq, zh: 最大声级不低于等效声级 }
        when: present(lmax)
        that: lmax >= measured
    notes:
      lmax_too_low:
        clause: $lmax
        when: present(lmax) and lmax < measured
        text:
          en: "Lmax ({lmax} dB) is below the equivalent level ({measured} dB), which one measurement cannot give. Check that the two are not swapped."
          zh: "最大声级（{lmax} dB）低于等效声级（{measured} dB），同一次测量不可能如此。请核对二者是否填反。"

  maximum_level:
    include: one_measurement
    rules:
      lmax_limit:
        clause: $peak
        label: { en: Limit of Lmax, zh: 最大声级限值 }
        reading:
          en: Lmax is compared as measured, with no correction and no rounding. The allowance is added to the limit that applies, even a reduced one.
          zh: 最大声级按测量值直接比较，不修正、不修约。允许的幅度加在实际适用的限值上，包括降低后的限值。
      peak_verdict:
        clause: $peak, $lmax
        label: { en: Verdict on Lmax, zh: 最大声级达标情况 }
        when: present(lmax) and present(lmax_limit)
        value: if lmax <= lmax_limit then pass else fail
      peak_statement:
        clause: $peak
        label: { en: Result for Lmax, zh: 最大声级的结果 }
        cases:
          - when: present(lmax) and present(lmax_limit) and present(peak_verdict)
            text: { en: "Lmax {lmax} dB, limit {lmax_limit} dB: {peak_verdict}", zh: "最大声级 {lmax} dB，限值 {lmax_limit} dB：{peak_verdict}" }
          - when: present(lmax) and present(peak_verdict)
            text: { en: "Lmax {lmax} dB: {peak_verdict}", zh: "最大声级 {lmax} dB：{peak_verdict}" }
          - when: present(lmax_limit) and lmax_required
            text: { en: Lmax not measured, zh: 未测量最大声级 }
      lmax_required: { clause: $peak_measured, label: { en: Lmax must be measured, zh: 须测量最大声级 } }
    conditions:
      lmax:
        clause: $peak
        label: { en: Maximum level, zh: 最大声级 }
        when: present(lmax_limit) and not lmax_required
        needs: lmax
    notes:
      lmax_missing:
        clause: $peak
        when: present(lmax_limit) and not present(lmax) and (level_verdict otherwise undetermined) == pass
        cases:
          - when: lmax_required
            text:
              en: "No Lmax is given, and the record cannot pass until its limit of {lmax_limit} dB is met too."
              zh: "未给出最大声级；同时满足其限值 {lmax_limit} dB 才能判为达标。"
          - text:
              en: "No Lmax is given, so its limit of {lmax_limit} dB was not checked. The verdict does not cover it."
              zh: "未给出最大声级，未核查其限值 {lmax_limit} dB。评价结论不包括此项。"
      lmax_rounding_matters:
        clause: $lmax
        when: present(lmax) and present(lmax_limit) and lmax > lmax_limit and round(lmax, 1) <= lmax_limit
        text:
          en: "Lmax is judged as measured ({lmax} dB). Rounded to {round(lmax, 1)} dB first, it would be judged differently."
          zh: "最大声级按测量值（{lmax} dB）评价。若先修约为 {round(lmax, 1)} dB，评价会不同。"

  night_peak:
    include: maximum_level
    checks:
      night_peak:
        clause: $peak
        label: { en: Maximum level, zh: 最大声级 }
        when: present(peak_verdict) or lmax_required
        needs: lmax
        value: peak_verdict
    notes:
      lmax_by_day:
        clause: $peak
        when: present(lmax) and judged_period != 'night'
        text: { en: "Lmax is limited only at night, so it was not judged.", zh: 最大声级只在夜间有限值，故未作评价。 }
