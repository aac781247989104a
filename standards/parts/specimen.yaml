part: What a report of sound insulation says of the specimen.

details:
  # Not demanded by the rating standard, but a rating means nothing without them.
  specimen: { label: { en: What was measured, zh: 试件或被测对象 }, description: { en: "Construction, size and mounting", zh: 构造、尺寸与安装方式 } }
  test_method: { label: { en: How it was measured, zh: 测量方法 }, description: { en: "Standard, rooms, instruments and date", zh: 测量标准、房间、仪器与日期 } }
