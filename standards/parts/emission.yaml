part: A level corrected for background by HJ 706, which the pack uses as hj, and judged against the rule limit.

include: [judgement, day-and-night, record-date]

types:
  measured: { type: level, label: { en: Measured level, zh: 测量值 }, aliases: [Leq, LAeq, 噪声测量值, 实测值, 等效声级] }
  background: { type: level, optional: true, label: { en: Background level, zh: 背景值 }, aliases: [背景噪声, 背景噪声值, 本底值] }
  background_method: { type: hj.background_method, default: source_off }
  indoors:
    type: boolean
    default: false
    label: { en: Measured indoors, zh: 室内测量 }
    description: { en: The point is inside a sensitive building that stands too close to the boundary to measure outside., zh: 噪声敏感建筑物距边界过近、无法在室外测量，测点设在其室内。 }

pieces:
  emission:
    include: judgement
    rules:
      limit: { label: { en: Limit, zh: 排放限值 }, local: lower_only }
      corrected:
        clause: $correction
        label: { en: Correction by HJ 706, zh: 按 HJ 706 修正 }
        value: hj.correct(measured, background, limit, background_method)
      correction: { clause: $correction, label: { en: Correction, zh: 修正值 }, value: corrected.correction }
      emission: { clause: $correction, label: { en: Emission, zh: 排放值 }, value: corrected.emission }
      reported: { clause: $correction, label: { en: Corrected result, zh: 修正结果 }, value: corrected.reported }
      excess:
        clause: $limit
        label: { en: Excess over the limit, zh: 超标量 }
        when: present(emission)
        value: max(emission - limit, 0)
      level_verdict: { clause: $limit, label: { en: Verdict on the equivalent level, zh: 等效声级达标情况 }, value: corrected.verdict }
      findings: { value: "known([corrected.statement])" }

  emission_unless_void:
    include: [emission, calibrated]
    rules:
      corrected: { when: valid, value: "hj.correct(measured, background, limit, background_method)" }
