part: The contour fit of the ASTM classes. The pack gives the curve contour, the function class_of, and the rules left open.

include: specimen

parameters:
  deficiency_limit: { clause: unknown, label: { en: Greatest sum of deficiencies, zh: 不利偏差之和的上限 }, value: 32, unit: dB }
  single_limit: { clause: unknown, label: { en: Greatest deficiency in one band, zh: 单个频带不利偏差的上限 }, value: 8, unit: dB }

functions:
  fits:
    clause: unknown
    label: { en: The deficiencies are within both limits, zh: 不利偏差满足两项限制 }
    parameters: { shortfall: spectrum }
    value: sum(max(shortfall, 0)) <= deficiency_limit and max(shortfall) <= single_limit

pieces:
  contour_fit:
    rules:
      bands: { clause: unknown, label: { en: Bands that are rated, zh: 参与评价的频带 }, value: "pick(spectrum, contour)" }
      measured:
        clause: unknown
        label: { en: Measured values, zh: 测量量 }
        value: round(bands, 1)
        reading:
          en: How an exact half is rounded is unverified. It goes to the even number, and a note says where rounding it up gives another class.
          zh: 恰为 0.5 时的修约方式未经核实。现按“五成双”修约；若一律进位会得到不同等级，结果中予以注明。
      rating: { clause: unknown, value: class_of(measured) }
      shifted_reference: { clause: unknown, label: { en: Fitted contour, zh: 移动后的基准曲线 } }
      deviations: { clause: unknown, label: { en: Deficiencies, zh: 不利偏差 } }
      deviation_sum: { clause: unknown, label: { en: Sum of deficiencies, zh: 不利偏差之和 }, value: sum(deviations) }
      greatest_deviation: { clause: unknown, label: { en: Greatest deficiency, zh: 最大不利偏差 }, value: max(deviations) }
      rating_half_up:
        clause: unknown
        label: { en: Class with halves rounded up, zh: 0.5 一律进位时的等级 }
        value: class_of(round(bands, 1, 'half_up'))
      statement: { clause: unknown, label: { en: Result, zh: 结果 } }
    notes:
      rounding_matters:
        clause: unknown
        when: rating_half_up != rating
        text:
          en: "Exact halves are rounded to the even number, which is unverified. Rounded up, they give {rating_half_up}."
          zh: "恰为 0.5 的数值按“五成双”修约，该方式未经核实。若一律进位，则为 {rating_half_up}。"
    outputs: [statement, rating, deviation_sum, greatest_deviation, measured, shifted_reference, deviations]
    charts:
      curve:
        certificate: true
        title: { en: Measured curve and fitted contour, zh: 测量曲线与移动后的基准曲线 }
        series:
          - { value: measured, otherwise: spectrum, label: { en: Measured, zh: 测量量 } }
          - { value: shifted_reference, style: reference, label: { en: Contour, zh: 基准曲线 } }
          - { value: deviations, style: table, label: { en: Deficiency, zh: 不利偏差 } }
