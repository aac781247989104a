part: What a record of a boundary measurement holds besides its inputs.

details:
  site: { clause: $record, label: { en: Site, zh: 被测单位及地址 }, aliases: [被测单位, 受检单位, 被测单位名称, 受检单位名称, 企业名称, 监测地点, 检测地点] }
  measured_on: { clause: $record, label: { en: Date and time, zh: 测量日期与时间 }, aliases: [Date of measurement, 测量日期, 监测日期, 检测日期], unless: date }
  points: { clause: $record, label: { en: Measuring points, zh: 测点位置 } }
  main_source: { clause: $record, label: { en: Main source, zh: 主要声源 }, aliases: [主要噪声源] }
  operation: { clause: $operation, label: { en: Operating state, zh: 测量工况 }, aliases: [工况, 生产工况, 监测工况] }
  weather: { clause: $record, label: { en: Weather, zh: 气象条件 }, aliases: [天气, 天气状况] }
  instruments: { clause: $record, label: { en: Sound level meter, zh: 测量仪器 } }
  calibrator: { clause: $record, label: { en: Calibrator, zh: 校准仪器 } }
  calibration: { clause: $record, label: { en: Calibration before and after, zh: 测前、测后校准值 }, unless: [calibration_before, calibration_after] }
  sketch: { clause: $record, label: { en: Sketch of the points, zh: 测点示意图 }, form: picture }
  measured_by: { clause: $record, label: { en: Measured by, zh: 测量人员 }, aliases: [监测人员, 检测人员, 采样人员], form: person }
  checked_by: { clause: $record, label: { en: Checked by, zh: 校对人 }, form: person }
  prepared_by: { label: { en: Prepared by, zh: 编制 }, form: signature }
  reviewed_by: { clause: $record, label: { en: Reviewed by, zh: 审核 }, aliases: [审核人], form: signature }
  approved_by: { label: { en: Approved by, zh: 签发 }, form: signature }
