part: The curves behind a rating by GB/T 50121. The procedure gives spectrum, the rule rated, and its chart's axis.

pieces:
  rated_curve:
    rules:
      measured: { clause: GB/T 50121, label: { en: Measured values, zh: 测量量 }, value: rated.measured }
      shifted_reference:
        clause: GB/T 50121
        label: { en: Shifted reference curve, zh: 移动后的基准曲线 }
        value: rated.shifted_reference
      deviations: { clause: GB/T 50121, label: { en: Unfavourable deviations, zh: 不利偏差 }, value: rated.deviations }
    charts:
      curve:
        certificate: true
        title: { en: Measured curve and shifted reference curve, zh: 测量曲线与移动后的基准曲线 }
        series:
          - { value: measured, otherwise: spectrum, label: { en: Measured, zh: 测量量 } }
          - { value: shifted_reference, style: reference, label: { en: Shifted reference, zh: 基准曲线 } }
          - { value: deviations, style: table, label: { en: Deviation, zh: 不利偏差 } }

  airborne_curve:
    include: rated_curve
    charts:
      curve:
        shade: { where: shifted_reference, exceeds: measured, label: { en: Unfavourable deviations, zh: 不利偏差 } }

  impact_curve:
    include: rated_curve
    charts:
      curve:
        shade: { where: measured, exceeds: shifted_reference, label: { en: Unfavourable deviations, zh: 不利偏差 } }
