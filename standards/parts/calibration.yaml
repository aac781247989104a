part: Calibration before and after. The pack gives the value of drift_limit.

parameters:
  drift_limit:
    clause: $calibration
    label: { en: Greatest drift of the calibration, zh: 测量前后校准示值偏差的上限 }
    unit: dB
    range: { from: 0, to: 10 }
    local: lower_only

types:
  calibration: { type: number, unit: dB, optional: true, range: { from: 70, to: 130 } }
  calibration_before: { type: calibration, label: { en: Calibration before, zh: 测前校准值 }, aliases: [测量前校准值, 测前校准] }
  calibration_after: { type: calibration, label: { en: Calibration after, zh: 测后校准值 }, aliases: [测量后校准值, 测后校准] }

pieces:
  both_calibrations:
    requires:
      both_calibrations:
        clause: $calibration
        that: present(calibration_before) == present(calibration_after)
        message:
          en: Only one calibration reading is given, so the drift cannot be checked. Give both calibration_before and calibration_after.
          zh: 只有一个校准值，无法核查示值偏差。请同时给出测前校准值（calibration_before）和测后校准值（calibration_after）。

  drift:
    rules:
      drift:
        clause: $calibration
        label: { en: Drift of the calibration, zh: 校准示值偏差 }
        when: present(calibration_before) and present(calibration_after)
        value: abs(calibration_after - calibration_before)
      valid:
        clause: $calibration
        label: { en: Not made void by drift, zh: 未因校准偏差而无效 }
        value: not present(drift) or drift <= drift_limit
    notes:
      void:
        clause: $calibration
        when: present(drift) and not valid
        text:
          en: "The calibration drifted by {drift} dB, more than {drift_limit} dB, so the measurement is void and must be repeated."
          zh: "测量前后校准示值偏差为 {drift} dB，大于 {drift_limit} dB，测量结果无效，应重新测量。"

  calibrated:
    conditions:
      calibration:
        clause: $calibration
        label: { en: Calibration drift, zh: 校准示值偏差 }
        needs: [calibration_before, calibration_after]
        that: valid
